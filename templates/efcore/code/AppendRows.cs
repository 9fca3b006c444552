/// <summary>A list puts new rows after the loaded ones, and they must follow all stored ones.</summary>
private void AppendRows(«type Microsoft.EntityFrameworkCore.ChangeTracking.CollectionEntry» list, string position)
{
    var rows = list.CurrentValue!.Cast<object>().Select(Entry).ToList();
    var added = rows.FindAll(row => row.State == «type Microsoft.EntityFrameworkCore.EntityState».Added);
    if (added.Count == 0 || list.EntityEntry.State == «type Microsoft.EntityFrameworkCore.EntityState».Added)
    {
        return;
    }
    var key = ((«type Microsoft.EntityFrameworkCore.Metadata.INavigation»)list.Metadata).ForeignKey;
    var owner = key.PrincipalKey.Properties.Select(part => list.EntityEntry.Property(part).CurrentValue).ToList();
    var freed = ChangeTracker.Entries()
        .Where(row => row.State == «type Microsoft.EntityFrameworkCore.EntityState».Deleted && row.Metadata == key.DeclaringEntityType
            && key.Properties.Select(part => row.Property(part).OriginalValue).SequenceEqual(owner))
        .Select(row => row.Property(position).OriginalValue).ToList();
    var stored = list.Query().Cast<object>().Select(row => «type Microsoft.EntityFrameworkCore.EF».Property<int>(row, position)).ToList();
    if (stored.Count > rows.Count - added.Count + freed.Count)
    {
        added = [.. added.SkipWhile(row => freed.Contains(row.Property(position).CurrentValue))];
        // From the last, so that no two rows have one key on the way.
        var first = stored.Max() + 1;
        for (var at = added.Count - 1; at >= 0; at--)
        {
            added[at].Property(position).CurrentValue = first + at;
        }
    }
}
