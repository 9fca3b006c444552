Namespace Library.Lending
    Public Class Fine
        Public Property Amount As Decimal

        Public Property Discount As Decimal = 0D

        Public Property Paid As Boolean = False

        Public Property Loan As Global.Library.Lending.Loan
    End Class
End Namespace
