Namespace Library.Lending
    Public Class Branch
        ''' <summary>
        ''' Identifies its object. Its length is at most 8.
        ''' </summary>
        Public Property Code As String

        ''' <summary>
        ''' Its length is at most 100.
        ''' </summary>
        Public Property Name As String
    End Class
End Namespace
