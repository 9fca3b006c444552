Namespace Library.Catalogue
    Public Class Film
        Inherits Title

        Public Property Minutes As Integer

        Public Property AgeRating As Global.Library.Catalogue.AgeRating = Global.Library.Catalogue.AgeRating.ALL

        Public Overloads Overrides Function LoanDays() As Integer
            Throw New Global.System.NotImplementedException()
        End Function
    End Class
End Namespace
