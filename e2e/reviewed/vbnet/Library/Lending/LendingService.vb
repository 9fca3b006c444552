Namespace Library.Lending
    Public Interface LendingService
        Function Lend(cardNumber As String, barcode As String) As Loan

        Sub GiveBack(barcode As String)

        Function OpenLoans(cardNumber As String) As List(Of Loan)
    End Interface
End Namespace
