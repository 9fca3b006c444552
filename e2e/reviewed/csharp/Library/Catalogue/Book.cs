using System;
using System.ComponentModel.DataAnnotations;

namespace Library.Catalogue;

public class Book : Title
{
    /// <summary>Its length is at most 13.</summary>
    [MaxLength(13)]
    public string Isbn { get; set; } = string.Empty;

    public int? Pages { get; set; }

    public override int LoanDays()
    {
        throw new NotImplementedException();
    }
}
