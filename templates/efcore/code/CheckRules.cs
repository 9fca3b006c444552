/// <summary>Refuses to save an entity that breaks a rule of the model. What a rule reads is loaded first.</summary>
private void CheckRules()
{
    var changed = «type System.Linq.Enumerable».ToList(ChangeTracker.Entries()).FindAll(entry =>
        entry.State is «type Microsoft.EntityFrameworkCore.EntityState».Added or «type Microsoft.EntityFrameworkCore.EntityState».Modified);
    foreach (var entry in changed)
    {
        «type mda.Rules».Require(entry.Entity, load: LoadForRule);
    }
}

private void LoadForRule(object owner, string member)
{
    if (Model.FindRuntimeEntityType(owner.GetType()) is null
        || Entry(owner) is not { State: not («type Microsoft.EntityFrameworkCore.EntityState».Detached or «type Microsoft.EntityFrameworkCore.EntityState».Deleted) } entry)
    {
        return;
    }
    foreach (var navigation in entry.Navigations)
    {
        // A new object has nothing stored, but for what it refers to by a key alone.
        var mayBeStored = entry.State != «type Microsoft.EntityFrameworkCore.EntityState».Added
            || navigation is { CurrentValue: null, Metadata: «type Microsoft.EntityFrameworkCore.Metadata.INavigation» { IsOnDependent: true } };
        if (mayBeStored && (navigation.Metadata.Name == member || navigation.Metadata.Name == member + "Rows"))
        {
            navigation.Load();
        }
    }
}
