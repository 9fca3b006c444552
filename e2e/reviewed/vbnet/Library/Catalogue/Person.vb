Namespace Library.Catalogue
    Public Class Person
        ''' <summary>
        ''' Its length is at most 100.
        ''' </summary>
        Public Property Name As String

        Public Property Born As DateOnly?
    End Class
End Namespace
