using System;
using System.Collections;
using System.Collections.Generic;
using System.ComponentModel;
using System.Linq;
using System.Reflection;

namespace Persistence;

/// <summary>
/// Shows EF Core a list, set or map, at any depth, as rows.
/// What it loads goes into the collection, and what it asks for comes from there.
/// </summary>
public sealed class Rows<TRow> : ICollection<TRow>
{
    private readonly Func<IEnumerable> _collection;
    private readonly PropertyInfo? _value;
    private readonly PropertyInfo?[] _places;
    private List<TRow> _rows = [];

    /// <summary>The collection as it was when the rows last matched it.</summary>
    private List<(object?[] Places, object? Value)> _matched = [];

    /// <param name="collection">Gives the collection, which its owner may replace.</param>
    /// <param name="value">The property of a row that holds a value. Null if the value is the row.</param>
    /// <param name="places">For each level the property that holds its key or position. Null for a set.</param>
    public Rows(Func<IEnumerable> collection, string? value, string?[] places)
    {
        static PropertyInfo? Find(string? name) =>
            name is null ? null : typeof(TRow).GetProperty(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        (_collection, _value, _places) = (collection, Find(value), [.. places.Select(Find)]);
    }

    /// <summary>The other end makes the rows. This one follows them, and passes its changes on.</summary>
    public bool IsInverse { get; init; }

    public int Count => Current().Count;

    public bool IsReadOnly => false;

    public bool Contains(TRow row) => Current().Contains(row);

    public void CopyTo(TRow[] array, int index) => Current().CopyTo(array, index);

    public IEnumerator<TRow> GetEnumerator() => Current().ToList().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Add(TRow row)
    {
        var rows = Current();
        if (rows.Contains(row))
        {
            return;
        }
        rows.Insert(rows.FindLastIndex(other => Compare(other, row) <= 0) + 1, row);
        if (row is INotifyPropertyChanged pending && ValueOf(row) is null)
        {
            pending.PropertyChanged += (_, _) => Fill();
        }
        Fill();
    }

    public bool Remove(TRow row)
    {
        var wasThere = Current().Remove(row);
        Fill();
        return wasThere;
    }

    public void Clear()
    {
        _rows.Clear();
        Fill();
    }

    /// <summary>Loads further rows. A value that is here already keeps its key.</summary>
    public void Complete(Action load)
    {
        var own = Flatten(_collection(), []).ToList();
        load();
        var held = Flatten(_collection(), []).Select(one => one.Value).ToList();
        own.ExceptBy(held, one => one.Value).ToList().ForEach(one => Put(_collection(), one.Places, one.Value));
    }

    /// <summary>Of an inverse: makes the same changes at the other end.</summary>
    /// <param name="holder">The object that has this collection.</param>
    /// <param name="rowsOf">Gives the other end.</param>
    public void PassOn<TOwner>(object holder, Func<TOwner, Rows<TRow>> rowsOf)
    {
        var (held, known) = (_collection().Cast<TOwner>().ToList(), _matched.Select(one => (TOwner)one.Value!).ToList());
        foreach (var rows in known.Except(held).Select(rowsOf))
        {
            rows.RowsOf(holder).ForEach(row => rows.Remove(row));
        }
        foreach (var owner in held.Except(known))
        {
            var rows = rowsOf(owner);
            if (rows.RowsOf(holder).Count == 0)
            {
                rows.Append(holder);
            }
            // Through these, EF Core finds an owner that is new.
            foreach (var row in rows.RowsOf(holder))
            {
                _value!.SetValue(row, owner);
                Add(row);
            }
        }
    }

    private List<TRow> RowsOf(object value) => Current().FindAll(row => Equals(ValueOf(row), value));

    private void Append(object value)
    {
        if (_collection() is IDictionary)
        {
            throw new InvalidOperationException(
                $"A {typeof(TRow).Name} needs a key. Add the {value.GetType().Name} at the end that has the qualifier.");
        }
        Put(_collection(), [null], value);
    }

    private object? ValueOf(TRow row) => _value is null ? row : _value.GetValue(row);

    private object?[] PlacesOf(TRow row) => [.. _places.Select(place => place?.GetValue(row))];

    /// <summary>By position. The keys of a map have no order, but one of numbers does no harm.</summary>
    private int Compare(TRow left, TRow right) =>
        PlacesOf(left).Zip(PlacesOf(right), (one, other) => one is int a && other is int b ? a.CompareTo(b) : 0)
            .FirstOrDefault(order => order != 0);

    private static bool IsSame((object?[] Places, object? Value) left, (object?[] Places, object? Value) right) =>
        Equals(left.Value, right.Value) && left.Places.SequenceEqual(right.Places);

    /// <summary>The rows, made anew where the collection has been changed.</summary>
    private List<TRow> Current()
    {
        var entries = IsInverse ? _matched : Flatten(_collection(), []).ToList();
        if (entries.Count != _matched.Count || !entries.Zip(_matched, IsSame).All(same => same))
        {
            // A row whose value has not been loaded is not in the collection, and must not be lost for that.
            var unloaded = _rows.Where(row => ValueOf(row) is null);
            var known = _rows.ToLookup(ValueOf);
            var placed = _places is [not null] && _collection() is not IDictionary ? InFormerPositions(entries) : entries;
            _rows = [.. unloaded, .. placed.Select(one => RowFor(one, known[one.Value]))];
            _matched = entries;
        }
        return _rows;
    }

    /// <summary>A list may be loaded in part, so it uses the positions that it had, and then later ones.</summary>
    private List<(object?[] Places, object? Value)> InFormerPositions(List<(object?[] Places, object? Value)> entries)
    {
        int PositionOf(TRow row) => (int)PlacesOf(row)[0]!;
        var loaded = _rows.FindAll(row => ValueOf(row) is not null);
        var hasGaps = loaded.Where((row, at) => PositionOf(row) != at).Any();
        var values = entries.Select(one => one.Value).ToHashSet();
        var positions = loaded.Where(row => !hasGaps || values.Contains(ValueOf(row))).Select(PositionOf).Concat(
            Enumerable.Range(_rows.Select(PositionOf).DefaultIfEmpty(-1).Max() + 1, entries.Count));
        return [.. entries.Zip(positions, (one, position) => (new object?[] { position }, one.Value))];
    }

    private TRow RowFor((object?[] Places, object? Value) entry, IEnumerable<TRow> known)
    {
        if (known.FirstOrDefault(row => PlacesOf(row).SequenceEqual(entry.Places)) is { } unchanged)
        {
            return unchanged;
        }
        var row = _value is null ? (TRow)entry.Value! : Activator.CreateInstance<TRow>();
        _value?.SetValue(row, entry.Value);
        foreach (var (place, key) in _places.Zip(entry.Places))
        {
            place?.SetValue(row, key);
        }
        return row;
    }

    private IEnumerable<(object?[] Places, object? Value)> Flatten(object? level, object?[] above)
    {
        if (above.Length == _places.Length)
        {
            return [(above, level)];
        }
        var isPlaced = _places[above.Length] is not null;
        var children = level is IDictionary map
            ? map.Keys.Cast<object?>().Select(key => (Key: key, Child: map[key!]))
            : ((IEnumerable)level!).Cast<object?>().Select((child, at) => (Key: isPlaced ? (object?)at : null, Child: child));
        return children.SelectMany(one => Flatten(one.Child, [.. above, one.Key]));
    }

    /// <summary>Makes the collection hold what the rows do.</summary>
    private void Fill()
    {
        var collection = _collection();
        var loaded = _rows.Where(row => ValueOf(row) is not null)
            .Select(row => (Places: PlacesOf(row), Value: ValueOf(row)));
        var entries = (IsInverse ? loaded.DistinctBy(one => one.Value) : loaded).ToList();
        if (IsInverse)
        {
            // What has been added or removed here, and not passed on yet, stays so.
            var held = Flatten(collection, []).ToList();
            var known = _matched.Concat(entries).Select(one => one.Value).ToList();
            var removed = _matched.Select(one => one.Value).Except(held.Select(one => one.Value)).ToList();
            entries = [.. entries.ExceptBy(removed, one => one.Value), .. held.ExceptBy(known, one => one.Value)];
        }
        collection.GetType().GetMethod(nameof(Clear))!.Invoke(collection, null);
        entries.ForEach(one => Put(collection, one.Places, one.Value));
        _matched = IsInverse ? [.. loaded] : [.. Flatten(collection, [])];
    }

    private static void Put(object level, object?[] places, object? value)
    {
        var (place, type) = (places[0], level.GetType());
        object Empty() => Activator.CreateInstance(type.GenericTypeArguments[^1])!;
        switch (level)
        {
            case IDictionary map when places.Length == 1:
                map[place!] = value;
                break;
            case IDictionary map:
                Put(map[place!] ??= Empty(), places[1..], value);
                break;
            case IList list when places.Length > 1:
                while (list.Count <= (int)place!)
                {
                    list.Add(Empty());
                }
                Put(list[(int)place]!, places[1..], value);
                break;
            default:
                type.GetMethod(nameof(Add))!.Invoke(level, [value]);
                break;
        }
    }
}
