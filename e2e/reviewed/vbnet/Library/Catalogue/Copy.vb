Namespace Library.Catalogue
    ''' <summary>
    ''' One physical item.
    ''' </summary>
    Public Class Copy
        ''' <summary>
        ''' Identifies its object. Its length is at most 20.
        ''' </summary>
        Public Property Barcode As String

        Public Property Condition As Global.Library.Catalogue.Condition = Global.Library.Catalogue.Condition.GOOD

        Public Property Price As Decimal

        Public Property Title As Global.Library.Catalogue.Title

        Public Property Home As Global.Library.Lending.Branch
    End Class
End Namespace
