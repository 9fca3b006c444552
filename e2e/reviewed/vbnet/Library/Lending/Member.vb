Namespace Library.Lending
    Public Class Member
        ''' <summary>
        ''' Its length is at most 100.
        ''' </summary>
        Public Property Name As String

        ''' <summary>
        ''' Its length is at most 254.
        ''' </summary>
        Public Property Email As String

        Public Property Joined As DateOnly

        Public Property Active As Boolean = True

        Public Property Address As Global.Library.Lending.Address

        Public Property Card As Global.Library.Lending.Card

        Public Property Loans As New List(Of Loan)

        Public Property Reserved As New List(Of Global.Library.Catalogue.Title)

        Public Overridable Function MayBorrow() As Boolean
            Throw New Global.System.NotImplementedException()
        End Function
    End Class
End Namespace
