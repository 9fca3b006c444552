using System;
using System.ComponentModel.DataAnnotations;

namespace Library.Lending;

public class Card
{
    /// <summary>Identifies its object. Its length is at most 16.</summary>
    [MaxLength(16)]
    public string Number { get; set; } = string.Empty;

    public DateOnly Expires { get; set; }

    public Member Holder { get; set; } = null!;
}
