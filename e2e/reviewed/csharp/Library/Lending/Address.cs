using System.ComponentModel.DataAnnotations;

namespace Library.Lending;

public class Address
{
    /// <summary>Its length is at most 100.</summary>
    [MaxLength(100)]
    public string Street { get; set; } = string.Empty;

    /// <summary>Its length is at most 10.</summary>
    [MaxLength(10)]
    public string Postcode { get; set; } = string.Empty;

    /// <summary>Its length is at most 60.</summary>
    [MaxLength(60)]
    public string Town { get; set; } = string.Empty;
}
