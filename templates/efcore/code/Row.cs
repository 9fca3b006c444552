/// <summary>EF Core may set the ends of a row after it has put the row into a collection.</summary>
public event «type System.ComponentModel.PropertyChangedEventHandler»? PropertyChanged;

public TOwner Owner
{
    get;
    set
    {
        field = value;
        PropertyChanged?.Invoke(this, new(nameof(Owner)));
    }
} = default!;

public TValue Value
{
    get;
    set
    {
        field = value;
        PropertyChanged?.Invoke(this, new(nameof(Value)));
    }
} = default!;
