using System;
using System.IO;
using System.Linq;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Persistence;
using Stored;
using Stored.Json;

// Runs each line "verb, JSON" as a service would, saves whatever has changed, and prints the stored firm.
static class Updated
{
    public static void Run(Func<ModelContext> open, string file)
    {
        JsonSerializerOptions OptionsFor(ModelJson json) => new() { Converters = { json } };
        foreach (var line in File.ReadLines(file).Select(line => line.Split('\t')))
        {
            using var db = open();
            var json = new ModelJson { Context = () => db, ReadsRequests = true };
            var refusal = "";
            try
            {
                _ = line[0] switch
                {
                    "site" => db.Add(JsonSerializer.Deserialize<Site>(line[1], OptionsFor(json))!),
                    "post" => db.Add(json.Link(JsonSerializer.Deserialize<Firm>(line[1], OptionsFor(json))!)),
                    "put" => json.Update(db.Firms.OrderBy(firm => firm.Id).First(), JsonNode.Parse(line[1])),
                    _ => (object?)JsonSerializer.Deserialize<Firm>(line[1], OptionsFor(new ModelJson(db.Find))),
                };
            }
            catch (JsonException refused)
            {
                refusal = (refused is JsonForm.StaleVersionException ? "stale: " : "") + refused.Message;
            }
            db.SaveChanges();
            using var reader = open();
            var firms = reader.Firms.Include(firm => firm.Sites).Include(firm => firm.Tasks).OrderBy(firm => firm.Id).ToList();
            Console.WriteLine(JsonSerializer.Serialize(new { refusal, firms }, OptionsFor(new ModelJson { Context = () => reader })));
        }

        // Nothing that they refer to is loaded.
        using var bare = open();
        var alone = new object[] { bare.Firms.AsNoTracking().OrderBy(firm => firm.Id).First(), bare.Sites.AsNoTracking().OrderBy(site => site.Id).First() };
        Console.WriteLine(JsonSerializer.Serialize(alone, OptionsFor(new ModelJson())));
        // The firm's list then has this one site, and not the other.
        bare.Sites.OrderBy(site => site.Id).First();
        Console.WriteLine(JsonSerializer.Serialize(bare.Firms.OrderBy(firm => firm.Id).Last(), OptionsFor(new ModelJson { Context = () => bare })));
    }
}
