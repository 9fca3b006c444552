Namespace Library.Lending
    Public Class Address
        ''' <summary>
        ''' Its length is at most 100.
        ''' </summary>
        Public Property Street As String

        ''' <summary>
        ''' Its length is at most 10.
        ''' </summary>
        Public Property Postcode As String

        ''' <summary>
        ''' Its length is at most 60.
        ''' </summary>
        Public Property Town As String
    End Class
End Namespace
