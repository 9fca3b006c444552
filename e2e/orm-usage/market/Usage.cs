// Uses the value with a list in market.puml. Each public method is a transaction.
using System.Linq;
using Microsoft.EntityFrameworkCore;
using usage.Market;

namespace Runner;

class Usage(DbContext db)
{
    public void start()
    {
        db.Database.ExecuteSqlRaw("TRUNCATE stall, labels CASCADE");
        db.AddRange(new Stall { Name = "a", Labels = Of("a") }, new Stall { Name = "b", Labels = Of("b") });
    }

    public void removeStall() => db.Remove(Stall("a"));

    public void replaceLabels() => Stall("a").Labels = Of("new");

    public void swapLabels() => (Stall("a").Labels, Stall("b").Labels) = (Stall("b").Labels, Stall("a").Labels);

    public string labels() =>
        string.Join(" ", db.Set<Labels>().AsEnumerable().Select(one => one.Words.SingleOrDefault("-")).Order());

    public string labelsOfDetachedStall() =>
        string.Join(" ", db.Set<Stall>().AsNoTracking().Single(one => one.Name == "a").Labels!.Words);

    static Labels Of(string word) => new() { Words = { word } };

    Stall Stall(string name) => db.Set<Stall>().Single(one => one.Name == name);
}
