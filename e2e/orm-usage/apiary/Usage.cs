// Keys that hold references and values, and housekeeping.
using System;
using System.Linq;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using usage.Apiary;
using usage.Json;
using usage.Persistence;

namespace Runner;

class Usage(DbContext db)
{
    static Hive HiveAt(DbContext db, string site) => db.Set<Hive>().Single(hive => hive.Site == site);

    public void store()
    {
        var keeper = new Trainee { Id = new() { Value = "k1" }, Name = "Ann" };
        var licence = new Licence { Holder = keeper };
        foreach (var site in new[] { "north", "south" })
        {
            var hive = new Hive { Site = site, Address = new() { Zip = "12345" }, Keeper = keeper, Settings = "{\"vents\":[1,2]}" };
            var frame = new Frame { Number = 1, Marks = { site } };
            hive.AddFrame(frame);
            var cell = new Cell { Frame = frame, Place = new() { Across = 2, Down = 3 }, Filled = false };
            db.AddRange(hive, cell);
            if (site == "south") db.Add(new Visit { Cell = cell, Licence = licence });
        }
    }

    public void fill() => db.Find<Cell>(HiveAt(db, "south").Id, 1, 2, 3)!.Filled = true;

    public string visit()
    {
        var visit = db.Set<Visit>().Include(one => one.Cell.Frame.Hive).Include(one => one.Licence.Holder).Single();
        var (cell, holder) = (visit.Cell, db.Find<Keeper>("k1")!);
        return string.Join(" ", cell.Frame.Hive.Site, cell.Frame.Marks[0], $"{cell.Place.Across}/{cell.Place.Down}",
            cell.Filled ? "filled" : "empty", holder == visit.Licence.Holder ? holder.Id.Value : "another", visit.Licence.Number);
    }

    public string settings()
    {
        var options = new JsonSerializerOptions { Converters = { new ModelJson() } };
        return JsonSerializer.SerializeToNode(HiveAt(db, "north"), options)!["settings"]!.ToJsonString();
    }

    public string writeTwice()
    {
        var options = (DbContextOptions<ModelContext>)db.GetService<IDbContextOptions>();
        using ModelContext first = new(options), second = new(options);
        var writers = new[] { first, second }.Select(one => (one, HiveAt(one, "north"))).ToList();
        return string.Join(" ", writers.Select((writer, at) =>
        {
            var (context, hive) = writer;
            (hive.Address, hive.Made) = (new() { Zip = $"zip{at}" }, DateTimeOffset.Parse("2001-01-01T00:00:00Z"));
            try
            {
                context.SaveChanges();
                return "saved";
            }
            catch (DbUpdateConcurrencyException)
            {
                return "refused";
            }
        }));
    }

    public string housekeeping()
    {
        var (north, south) = (HiveAt(db, "north"), HiveAt(db, "south"));
        return string.Join(" ", north.Address.Zip, $"+{north.Revision - south.Revision}",
            north.Changed > south.Changed ? "changed" : "stale", north.Made.Year > 2001 ? "kept" : "overwritten");
    }
}
