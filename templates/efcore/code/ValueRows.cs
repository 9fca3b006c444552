private readonly «type System.Func»<«type System.Collections.Generic.ICollection»<TValue>> _values;
private readonly «type System.Func»<TRow, (TValue Value, int? Position)> _read;
private readonly «type System.Func»<TValue, int, TRow> _make;
private «type System.Collections.Generic.List»<TRow> _rows = [];

/// <summary>The values as they were when the rows last matched them.</summary>
private TValue[] _matched = [];

public ValueRows(«type System.Func»<«type System.Collections.Generic.ICollection»<TValue>> values, «type System.Func»<TRow, (TValue, int?)> read, «type System.Func»<TValue, int, TRow> make) =>
    (_values, _read, _make) = (values, read, make);

public int Count => Current().Count;

public bool IsReadOnly => false;

public bool Contains(TRow row) => Current().Contains(row);

public void CopyTo(TRow[] array, int index) => Current().CopyTo(array, index);

public «type System.Collections.Generic.IEnumerator»<TRow> GetEnumerator() => Current().ToList().GetEnumerator();

«type System.Collections.IEnumerator» «type System.Collections.IEnumerable».GetEnumerator() => GetEnumerator();

public void Add(TRow row) => Show(Current().Union([row]).OrderBy(one => _read(one).Position));

public bool Remove(TRow row)
{
    var wasThere = Contains(row);
    Show(Current().Except([row]));
    return wasThere;
}

public void Clear() => Show([]);

/// <summary>The rows, made anew where the values have been changed.</summary>
private «type System.Collections.Generic.List»<TRow> Current()
{
    if (!_values().SequenceEqual(_matched))
    {
        var known = _rows.ToLookup(_read);
        _matched = [.. _values()];
        _rows = [.. _matched.Select(_make).Select(row => known[_read(row)].FirstOrDefault(row))];
    }
    return _rows;
}

private void Show(«type System.Collections.Generic.IEnumerable»<TRow> rows)
{
    _rows = [.. rows];
    var values = _values();
    values.Clear();
    _rows.ForEach(row => values.Add(_read(row).Value));
    _matched = [.. values];
}
