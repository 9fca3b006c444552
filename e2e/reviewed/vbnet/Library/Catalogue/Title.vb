Namespace Library.Catalogue
    ''' <summary>
    ''' A work that the library holds, in any number of copies.
    ''' </summary>
    Public MustInherit Class Title
        ''' <summary>
        ''' Its length is at most 200.
        ''' </summary>
        Public Property Name As String

        Public Property Published As DateOnly?

        Public Property Keywords As New List(Of String)

        ''' <summary>
        ''' Never empty.
        ''' </summary>
        Public Property Creators As New List(Of Person)

        ''' <summary>
        ''' Belongs to this object alone.
        ''' </summary>
        Public Property Copies As New List(Of Copy)

        Public Property Category As Global.Library.Catalogue.Category

        Public MustOverride Function LoanDays() As Integer
    End Class
End Namespace
