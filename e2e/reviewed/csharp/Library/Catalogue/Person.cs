using System;
using System.ComponentModel.DataAnnotations;

namespace Library.Catalogue;

public class Person
{
    /// <summary>Its length is at most 100.</summary>
    [MaxLength(100)]
    public string Name { get; set; } = string.Empty;

    public DateOnly? Born { get; set; }
}
