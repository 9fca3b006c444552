Namespace Library.Catalogue
    Public Class Book
        Inherits Title

        ''' <summary>
        ''' Its length is at most 13.
        ''' </summary>
        Public Property Isbn As String

        Public Property Pages As Integer?

        Public Overloads Overrides Function LoanDays() As Integer
            Throw New Global.System.NotImplementedException()
        End Function
    End Class
End Namespace
