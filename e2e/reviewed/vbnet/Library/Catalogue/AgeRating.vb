Namespace Library.Catalogue
    Public Enum AgeRating
        ALL
        TEEN
        ADULT
    End Enum
End Namespace
