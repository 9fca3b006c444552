using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.Json;
using modern.All.Kinds;
using modern.Json;

// Objects that are made, and looked into, as an application would.
static class ByHand
{
    public static void Run()
    {
        var options = new JsonSerializerOptions { Converters = { new ModelJson() } };
        var order = new Order { Customer = new Customer { Code = "C1" }, State = State.on_hold };
        order.AddLine(new Line { Price = new Money { Amount = 12345678901234567.89m } });
        order.AddPayment(new Card { Number = "4242" });
        var json = JsonSerializer.Serialize(new[] { order }, options);
        Console.WriteLine(json);

        var (asked, stored) = (new List<string>(), new Customer { Code = "C1" });
        var resolving = new JsonSerializerOptions();
        resolving.Converters.Add(new ModelJson((type, key) =>
        {
            asked.Add($"{type.Name} {key.Single()}");
            return key[0].Equals("C1") ? stored : null;
        }));
        var read = JsonSerializer.Deserialize<List<Order>>(json, resolving)![0];
        object[] facts =
        [
            $"[{asked.Single()}]",
            read.Customer == stored && stored.Orders.Count == 0 && stored.Orders.Contains(new ModelJson().Link(read)),
            read.Lines[0].Order == read,
            read.Lines[0].Price.Amount,
            read.Payments[0] is Card,
            read.State == State.on_hold,
        ];
        Console.WriteLine($"[{string.Join(", ", facts).Replace("True", "true")}]");

        var linked = JsonSerializer.Deserialize<Order>("""{"customer":"C1","best":2,"lines":[{"id":2,"price":{"amount":1}}]}""", options)!;
        Console.WriteLine(linked.Best == linked.Lines[0] ? "true" : "false");
        Refused(() => JsonSerializer.Deserialize<Order>("""{"customer":"C2"}""", resolving));
        order.Best = order.Lines[0];
        Refused(() => JsonSerializer.Serialize(order, options));
        var note = new Note();
        note.Next = note;
        Refused(() => JsonSerializer.Serialize(note, options));
    }

    static void Refused(Func<object?> action)
    {
        try
        {
            Console.WriteLine(action());
        }
        catch (JsonException refusal)
        {
            Console.WriteLine(refusal.Message);
        }
    }
}
