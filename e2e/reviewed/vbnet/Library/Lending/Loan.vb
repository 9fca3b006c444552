Namespace Library.Lending
    ''' <summary>
    ''' A copy in the hands of a member. It is open until the copy is returned.
    ''' </summary>
    Public Class Loan
        Public Property Start As DateOnly

        Public Property Due As DateOnly

        Public Property Returned As DateOnly?

        Public Property Borrower As Member

        Public Property Copy As Global.Library.Catalogue.Copy

        ''' <summary>
        ''' Belongs to this object alone.
        ''' </summary>
        Public Property Fines As New List(Of Fine)

        Public Overridable Function Renew(days As Integer) As DateOnly
            Throw New Global.System.NotImplementedException()
        End Function

        Public Overridable Function IsOverdue(today As DateOnly) As Boolean
            Throw New Global.System.NotImplementedException()
        End Function
    End Class
End Namespace
