/// <summary>Sets the part at the end of a path. It replaces the values on the way, which may be shared.</summary>
public static void Set(object owner, object? part, params string[] path)
{
    var property = owner.GetType().GetProperty(path[0])!;
    var value = path.Length == 1 ? part : With(property.GetValue(owner), property.PropertyType, part, path[1..]);
    property.SetValue(owner, value);
}

private static object? With(object? value, «type System.Type» type, object? part, string[] path)
{
    if (value is null && part is null)
    {
        return null;
    }
    var copy = «type System.Activator».CreateInstance(type, nonPublic: true)!;
    var parts = type.GetProperties().Where(one => one.CanWrite && !one.SetMethod!.IsStatic).ToList();
    parts.ForEach(one => one.SetValue(copy, value is null ? null : one.GetValue(value)));
    Set(copy, part, path);
    // A value is absent when a part that it cannot do without is, or all of them are.
    var changed = parts.First(one => one.Name == path[0]);
    var isRequired = new «type System.Reflection.NullabilityInfoContext»().Create(changed).ReadState
        == «type System.Reflection.NullabilityState».NotNull;
    var isGone = part is null && (path.Length == 1 || changed.GetValue(copy) is null);
    return isGone && (isRequired || parts.All(one => one.GetValue(copy) is null)) ? null : copy;
}
