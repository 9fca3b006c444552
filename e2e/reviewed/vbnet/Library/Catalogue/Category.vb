Namespace Library.Catalogue
    Public Class Category
        ''' <summary>
        ''' Its length is at most 60.
        ''' </summary>
        Public Property Name As String

        Public Property Titles As New List(Of Title)

        Public Property Parent As Category

        Public Property Children As New List(Of Category)
    End Class
End Namespace
