using System;
using System.Collections;
using System.Collections.Generic;
using System.IO;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

// Reads and writes the document of each line "namespace, type, JSON". A refusal starts with "!".
static class Echo
{
    static void Main(string[] args)
    {
        if (args.Length == 0)
        {
            Type.GetType("ByHand")!.GetMethod("Run")!.Invoke(null, null);
            return;
        }
        var all = new Dictionary<string, JsonSerializerOptions>();
        foreach (var line in File.ReadLines(args[0]))
        {
            var parts = line.Split('\t');
            if (!all.TryGetValue(parts[0], out var options))
            {
                var table = Type.GetType(parts[0] + ".Json.ModelJson", true, true)!;
                all[parts[0]] = options = new(JsonSerializerDefaults.Web) { Converters = { (JsonConverter)Activator.CreateInstance(table, [null])! } };
            }
            var converter = options.Converters[0];
            var forms = converter.GetType().BaseType!.GetField("_formsByName", BindingFlags.NonPublic | BindingFlags.Instance)!;
            var form = ((IList)((IDictionary)forms.GetValue(converter)!)[parts[1]]!)[0]!;
            var type = (Type)form.GetType().GetProperty("Type")!.GetValue(form)!;
            // A class inside a generic one has that one's type parameters.
            type = type.IsGenericTypeDefinition ? type.MakeGenericType(Array.ConvertAll(type.GetGenericArguments(), _ => typeof(object))) : type;
            try
            {
                Console.WriteLine(JsonSerializer.Serialize(JsonSerializer.Deserialize(parts[2], type, options), type, options));
            }
            catch (Exception refusal)
            {
                Console.WriteLine($"!{refusal.GetType().Name}: {refusal.Message.Split('\n')[0]}");
            }
        }
    }
}
