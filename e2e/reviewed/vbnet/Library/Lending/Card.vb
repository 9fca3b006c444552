Namespace Library.Lending
    Public Class Card
        ''' <summary>
        ''' Identifies its object. Its length is at most 16.
        ''' </summary>
        Public Property Number As String

        Public Property Expires As DateOnly

        Public Property Holder As Member
    End Class
End Namespace
