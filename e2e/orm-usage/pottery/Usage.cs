// Nothing is included in a query, so the context has to load what the rules read.
using System;
using System.Linq;
using Microsoft.EntityFrameworkCore;
using usage.Pottery;
using usage.Validation;

namespace Runner;

class Usage(DbContext db)
{
    string OutcomeOf(Action change)
    {
        try
        {
            change();
            db.SaveChanges();
            return "saved";
        }
        catch (Rules.BrokenException broken)
        {
            db.ChangeTracker.Clear();
            return string.Join(" ", broken.Violations.Select(one => $"{one.Rule}@{one.Path}"));
        }
    }

    public void store()
    {
        var kiln = new Kiln { Site = "north", Capacity = 10 };
        kiln.AddFiring(new Firing { Pieces = 4 });
        kiln.AddFiring(new Firing { Pieces = 3 });
        db.Add(kiln);
    }

    public string addEmpty() => OutcomeOf(() => db.Add(new Kiln { Site = "far too long", Capacity = 1 }));

    public string shrink() => OutcomeOf(() => db.Set<Kiln>().Single().Capacity = 3);

    public string overfill() => OutcomeOf(() => db.Set<Firing>().OrderBy(firing => firing.Id).First().Pieces = 11);

    public string move() => OutcomeOf(() => db.Set<Kiln>().Single().Site = "south");
}
