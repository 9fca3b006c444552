// Does what a plan says through EF Core, and prints a result for each of its jobs. It reaches members by reflection and
// the names in the plan, and learns nothing about them from the mapping. See e2e/support/orm-runners.ts.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;

#nullable disable

namespace Runner;

class EfRunner(JsonNode job)
{
    const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
    readonly SortedDictionary<int, object> objects = [];

    static void Main(string[] args)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var results = JsonNode.Parse(File.ReadAllText(args[0])).AsArray().Select(job =>
        {
            try
            {
                return (object)new { steps = job["steps"].AsArray().Select(new EfRunner(job).Perform).ToList() };
            }
            catch (Exception error)
            {
                return new { error = string.Join("\n", [error.GetBaseException().Message, .. error.ToString().Split('\n').Where(line => line.Contains(":line")).Take(2), error]) };
            }
        });
        File.WriteAllText(args[1], JsonSerializer.Serialize(results));
    }

    DbContext Open()
    {
        var type = Type.GetType((string)job["context"], true);
        var builder = (DbContextOptionsBuilder)Activator.CreateInstance(typeof(DbContextOptionsBuilder<>).MakeGenericType(type));
        var split = QuerySplittingBehavior.SplitQuery;
        var connection = (string)job["connection"];
        if ((string)job["product"] == "sqlite") builder.UseSqlite(connection, one => one.UseQuerySplittingBehavior(split));
        else if ((string)job["product"] == "mysql") builder.UseMySQL(connection, one => one.UseQuerySplittingBehavior(split));
        else builder.UseNpgsql(connection, one => one.UseQuerySplittingBehavior(split));
        var context = (DbContext)Activator.CreateInstance(type, builder.Options);
        context.Database.OpenConnection();
        return context;
    }

    object Perform(JsonNode step)
    {
        using var context = Open();
        if (step["query"] is not null) return QueryAll(context);
        if (step["count"] is not null) return context.Model.GetEntityTypes().ToDictionary(one => one.Name, one => RowsOf(context, one).Count);
        if (step["call"] is { } method) return Call((string)method, context);
        Load(context);
        if (step["save"] is { } given) Save(given.AsArray(), context);
        foreach (var mark in step["remove"]?.AsArray() ?? []) context.Remove(objects[(int)mark]);
        var changes = context.SaveChanges();
        if (step["read"] is null) return new { };
        if (changes > 0) throw new Exception($"Loading alone changed {changes} rows.");
        return objects.ToDictionary(one => one.Key, one => StateOf(one.Value));
    }

    static object Call(string method, DbContext context)
    {
        var usage = Type.GetType("Runner.Usage", true);
        var result = usage.GetMethod(method).Invoke(Activator.CreateInstance(usage, context), null);
        context.SaveChanges();
        return result;
    }

    static List<object> All(DbContext context, Type type, params object[] sharedName)
    {
        var set = typeof(DbContext).GetMethod("Set", 1, [.. sharedName.Select(one => one.GetType())]).MakeGenericMethod(type);
        return [.. (IEnumerable<object>)set.Invoke(context, sharedName)];
    }

    static List<object> RowsOf(DbContext context, Microsoft.EntityFrameworkCore.Metadata.IEntityType entity) =>
        All(context, entity.ClrType, entity.HasSharedClrType ? [entity.Name] : []);

    /// <summary>Each entity, and the rows of collections and links too.</summary>
    static List<string> QueryAll(DbContext context) =>
    [
        .. context.Model.GetEntityTypes().Select(entity =>
        {
            RowsOf(context, entity);
            return entity.Name;
        }),
    ];

    void Load(DbContext context)
    {
        objects.Clear();
        foreach (var one in job["roots"].AsArray().SelectMany(root => All(context, ClassNamed((string)root))))
        {
            objects.Add(MarkOf(one), one);
        }
        foreach (var collection in objects.Values.SelectMany(one => context.Entry(one).Collections).ToList())
        {
            if (!collection.Metadata.IsShadowProperty()) collection.Load();
        }
    }

    void Save(JsonArray given, DbContext context)
    {
        var added = new List<object>();
        foreach (var one in given.Where(one => !objects.ContainsKey((int)one["mark"])))
        {
            var made = objects[(int)one["mark"]] = Activator.CreateInstance(ClassNamed((string)one["class"]), true);
            FieldOf(made, "mark").SetValue(made, (int)one["mark"]);
            if ((bool?)one["isPart"] != true) added.Add(made);
        }
        foreach (var one in given) Fill(objects[(int)one["mark"]], one["members"]);
        context.AddRange(added);
    }

    Type ClassNamed(string name) => Type.GetType((string)job["classes"][name]["csharp"], true);

    /// <summary>Behind a property that keeps two ends in step, or an automatic one.</summary>
    static FieldInfo FieldOf(object one, string name)
    {
        for (var type = one.GetType(); type is not null; type = type.BaseType)
        {
            var field = type.GetField($"_{name}", Own) ?? type.GetField($"<{char.ToUpper(name[0])}{name[1..]}>k__BackingField", Own);
            if (field is not null) return field;
        }
        throw new Exception($"{one.GetType()} has no field for {name}.");
    }

    static int MarkOf(object one) => (int)FieldOf(one, "mark").GetValue(one);

    void Fill(object one, JsonNode members)
    {
        foreach (var (name, given) in members.AsObject())
        {
            var field = FieldOf(one, name);
            if (IsCollection(given)) Refill(field.GetValue(one), field.FieldType, given);
            else field.SetValue(one, ValueOf(given, field.FieldType));
        }
    }

    static bool IsCollection(JsonNode given) => given is JsonArray || (given is JsonObject one && one.ContainsKey("map"));

    object Refill(object collection, Type type, JsonNode given)
    {
        type.GetMethod("Clear").Invoke(collection, null);
        foreach (var item in given as JsonArray ?? given["map"].AsArray())
        {
            JsonNode[] parts = given is JsonArray ? [item] : [.. item.AsArray()];
            type.GetMethod("Add").Invoke(collection, [.. parts.Zip(type.GenericTypeArguments, ValueOf)]);
        }
        return collection;
    }

    object ValueOf(JsonNode given, Type type)
    {
        if (given is null) return null;
        if (IsCollection(given)) return Refill(Activator.CreateInstance(type), type, given);
        if (given is JsonValue) return Parse((string)given, Nullable.GetUnderlyingType(type) ?? type);
        if (given["ref"] is { } mark) return objects[(int)mark];
        var value = Activator.CreateInstance(type, true);
        Fill(value, given["value"]);
        return value;
    }

    static object Parse(string text, Type type) => type.Name switch
    {
        _ when type.IsEnum => Enum.ToObject(type, int.Parse(text)),
        "String" => text,
        "Uri" => new Uri(text),
        "Byte[]" => Convert.FromBase64String(text),
        "TimeSpan" => System.Xml.XmlConvert.ToTimeSpan(text),
        _ => type.GetMethod("Parse", [typeof(string)]).Invoke(null, [text]),
    };

    Dictionary<string, object> StateOf(object one)
    {
        var (name, facts) = job["classes"].AsObject().Single(entry => ClassNamed(entry.Key) == one.GetType());
        var members = facts["members"].AsArray().ToDictionary(member => (string)member, member => Written(FieldOf(one, (string)member).GetValue(one)));
        return new() { ["class"] = name, ["members"] = members };
    }

    object Written(object value) => value switch
    {
        null => null,
        string text => text,
        bool flag => flag ? "true" : "false",
        byte[] bytes => Convert.ToBase64String(bytes),
        Enum => Convert.ToInt32(value).ToString(),
        decimal number => number.ToString("0.############"),
        DateOnly date => date.ToString("yyyy-MM-dd"),
        TimeOnly time => time.ToString("HH:mm:ss"),
        DateTime moment => moment.ToString("s"),
        DateTimeOffset moment => $"{moment.UtcDateTime:s}Z",
        TimeSpan span => System.Xml.XmlConvert.ToString(span),
        IDictionary map => new { map = map.Keys.Cast<object>().Select(key => new[] { Written(key), Written(map[key]) }).ToList() },
        IEnumerable items => items.Cast<object>().Select(Written).ToList(),
        _ when value.GetType().Assembly != typeof(EfRunner).Assembly => value.ToString(),
        _ when objects.Values.Contains(value, ReferenceEqualityComparer.Instance) => new { @ref = MarkOf(value) },
        _ => new { value = StateOf(value)["members"] },
    };
}
