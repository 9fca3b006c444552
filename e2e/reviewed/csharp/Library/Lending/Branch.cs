using System.ComponentModel.DataAnnotations;

namespace Library.Lending;

public class Branch
{
    /// <summary>Identifies its object. Its length is at most 8.</summary>
    [MaxLength(8)]
    public string Code { get; set; } = string.Empty;

    /// <summary>Its length is at most 100.</summary>
    [MaxLength(100)]
    public string Name { get; set; } = string.Empty;
}
