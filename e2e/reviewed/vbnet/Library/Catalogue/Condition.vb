Namespace Library.Catalogue
    Public Enum Condition
        NEW_
        GOOD
        WORN
        LOST
    End Enum
End Namespace
