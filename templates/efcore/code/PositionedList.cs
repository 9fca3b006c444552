private readonly «type System.Reflection.PropertyInfo» _position;

/// <summary>The objects that stand where their positions say. One that was added from another list does not.</summary>
private readonly «type System.Collections.Generic.HashSet»<object> _placed =
    new(«type System.Collections.Generic.ReferenceEqualityComparer».Instance);

public PositionedList(string position)
{
    _position = Property(position);
}

/// <summary>Numbers a list that has been changed. It may be loaded in part, so the rest is loaded first.</summary>
public static void Number(«type Microsoft.EntityFrameworkCore.ChangeTracking.CollectionEntry» list, string position)
{
    var property = Property(position);
    var items = (IList<T>)list.CurrentValue!;
    var placed = (items as PositionedList<T>)?._placed;
    var key = ((«type Microsoft.EntityFrameworkCore.Metadata.INavigation»)list.Metadata).ForeignKey.Properties;
    int? PositionOf(T item) => (int?)property.GetValue(item);
    bool IsNewHere(T item) =>
        list.EntityEntry.Context.Entry(item!) is var entry && (entry.State == «type Microsoft.EntityFrameworkCore.EntityState».Added
            || key.Select(entry.Property).Any(column => !Equals(column.OriginalValue, column.CurrentValue)));

    // EF Core adds an object whose other end was set, and goes by the position that it had elsewhere.
    var misplaced = items.Where(item => placed?.Contains(item!) == true && IsNewHere(item));
    var order = Last(items, misplaced);
    var changed = new List<T>();
    int? last = null;
    foreach (var item in order)
    {
        if (IsNewHere(item) || PositionOf(item) is null || PositionOf(item) <= last)
        {
            changed.Add(item);
        }
        else
        {
            last = PositionOf(item);
        }
    }
    if (changed.Count == 0)
    {
        return;
    }
    if (list.EntityEntry.State is «type Microsoft.EntityFrameworkCore.EntityState».Unchanged or «type Microsoft.EntityFrameworkCore.EntityState».Modified)
    {
        list.Query().Cast<object>().AsTracking().Load();
    }
    if (items.Count > order.Count)
    {
        order = Last(items.OrderBy(item => PositionOf(item) ?? int.MaxValue), changed);
    }
    for (var at = 0; at < order.Count; at++)
    {
        items[at] = order[at];
        property.SetValue(order[at], at);
        placed?.Add(order[at]!);
    }
}

/// <summary>EF Core adds through the interface. Other code calls the list's own method, which appends.</summary>
void «type System.Collections.Generic.ICollection»<T>.Add(T item)
{
    int Rank(T one) => _placed.Contains(one!) && _position.GetValue(one) is int position ? position : int.MaxValue;
    _placed.Add(item!);
    var rank = Rank(item);
    Insert(FindLastIndex(other => Rank(other) <= rank) + 1, item);
}

private static List<T> Last(IEnumerable<T> all, IEnumerable<T> some)
{
    var tail = some.ToList();
    return [.. all.ExceptBy(tail.Cast<object?>(), item => item, ReferenceEqualityComparer.Instance), .. tail];
}

private static «type System.Reflection.PropertyInfo» Property(string name) =>
    typeof(T).GetProperty(name, «type System.Reflection.BindingFlags».Instance | «type System.Reflection.BindingFlags».NonPublic)!;
