// Queries and writes the entities of hire.puml as an application would.
using System;
using System.Linq;
using Microsoft.EntityFrameworkCore;
using usage.Hire;

namespace usage.Persistence
{
    public partial class ModelContext
    {
        partial void OnModelCreatingPartial(ModelBuilder modelBuilder) =>
            modelBuilder.Entity<Driver>().HasQueryFilter(driver => driver.Name != "gone");
    }
}

namespace Runner
{
    class Usage(DbContext db)
    {
        IQueryable<Machine> Machines => db.Set<Machine>().OrderBy(one => one.Serial);
        IQueryable<Driver> Drivers => db.Set<Driver>().OrderBy(one => one.Name);
        long TenantId => db.Set<Tenant>().Select(one => one.Id).Single();

        static string Joined<T>(IQueryable<T> found) => string.Join(" ", found.ToList());

        public void start()
        {
            var tenant = new Tenant { Name = "t" };
            var small = new Lift { Serial = "small", DayRate = new() { Amount = 150, Note = "net" }, Category = new() { Code = "L" } };
            var large = new Lift { Serial = "large", DayRate = new() { Amount = 250 }, Deposit = new() { Amount = 9, Note = "cash" } };
            db.Add(new Driver { Name = "ann", Tenant = tenant, Licences = { "B", "C" }, Phones = { "2", "1" }, Favourites = { small, large } });
            db.Add(new Driver { Name = "gone", Tenant = tenant, Licences = { "C" } });
        }

        public string byPart() => Joined(Machines.Where(one => one.DayRate.Amount < 200).Select(one => one.Serial + one.DayRate.Note));

        public string byOptionalValue() => Joined(Machines.Where(one => one.Deposit!.Amount > 0).Select(one => one.Serial));

        public string byValue() => Joined(Drivers.Where(one => one.Licences.Contains("C") && one.Licences.Count == 2).Select(one => one.Name));

        public string byMissingValue() => Joined(Drivers.Where(one => one.Licences.Any(licence => licence == "D")).Select(one => one.Name));

        public string firstOfList() => Joined(Drivers.Select(one => one.Phones.First()));

        public string allValues() => Joined(Drivers.SelectMany(one => one.Licences).OrderBy(one => one));

        public string byOrderedLink() => Joined(Drivers.Where(one => one.Favourites.Any(machine => machine.DayRate.Amount > 200)).Select(one => one.Name));

        public string byKey() => Joined(Machines.Where(one => one.CategoryCode == "L").Select(one => one.Serial));

        public void addByKey() => db.Add(new Driver { Name = "bob", TenantId = TenantId });

        public string ofTenant()
        {
            var id = TenantId;
            return Joined(Drivers.Where(one => one.TenantId == id).Select(one => one.Name));
        }

        public string breakRuleByKey()
        {
            var entry = db.Add(new Driver { Name = "eve", Shifts = 11, TenantId = TenantId });
            try
            {
                return $"{db.SaveChanges()} saved";
            }
            catch (Exception error)
            {
                entry.State = EntityState.Detached;
                return error.Message;
            }
        }

        public void changeValues()
        {
            var large = Machines.First();
            (large.DayRate, large.Deposit) = (large.DayRate with { Note = "gross" }, null);
        }

        public string values() => string.Join(" ", Machines.ToList().Select(one => $"{one.DayRate.Amount:0}{one.DayRate.Note}{one.Deposit?.Amount}"));
    }
}
