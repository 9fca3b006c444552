Namespace Library.Lending
    Public Class LendingDesk
        Implements LendingService

        Public Property OpenUntil As TimeOnly

        Public Property Branch As Global.Library.Lending.Branch

        Public Overridable Function Lend(cardNumber As String, barcode As String) As Loan Implements LendingService.Lend
            Throw New Global.System.NotImplementedException()
        End Function

        Public Overridable Sub GiveBack(barcode As String) Implements LendingService.GiveBack
            Throw New Global.System.NotImplementedException()
        End Sub

        Public Overridable Function OpenLoans(cardNumber As String) As List(Of Loan) Implements LendingService.OpenLoans
            Throw New Global.System.NotImplementedException()
        End Function
    End Class
End Namespace
