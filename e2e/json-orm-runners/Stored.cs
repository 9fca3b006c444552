using System;
using System.IO;
using System.Linq;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Persistence;
using Stored.Json;

// Stores the document of each line "class, JSON" through EF Core, and then prints all objects of those classes.
ModelContext Open() => new(new DbContextOptionsBuilder<ModelContext>().UseNpgsql(args[0]).Options);
JsonSerializerOptions OptionsFor(ModelContext context) => new() { Converters = { new ModelJson(context.Find) } };
Type TypeOf(string name) => Type.GetType($"Stored.{name}", throwOnError: true)!;

if (args.Length > 2)
{
    Updated.Run(Open, args[1]);
    return;
}

var lines = File.ReadLines(args[1]).Select(line => line.Split('\t')).ToList();
foreach (var line in lines)
{
    using var writer = Open();
    writer.Add(JsonSerializer.Deserialize(line[1], TypeOf(line[0]), OptionsFor(writer))!);
    writer.SaveChanges();
}

// Loading every table sets every reference.
using var reader = Open();
var sets = typeof(ModelContext).GetProperties().Select(property => property.GetValue(reader)).OfType<IQueryable<object>>();
var all = sets.SelectMany(set => set.ToList()).Distinct().ToList();
foreach (var name in lines.Select(line => line[0]).Distinct())
{
    Console.WriteLine(JsonSerializer.Serialize(all.Where(TypeOf(name).IsInstanceOfType), OptionsFor(reader)));
}
