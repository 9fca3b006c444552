Namespace Library.Lending
    Public Class Reservation
        Public Property Placed As Date

        Public Property Member As Global.Library.Lending.Member

        Public Property Reserved As Global.Library.Catalogue.Title
    End Class
End Namespace
