using System;
using Library.Catalogue;
using Library.Lending;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Persistence;

/// <summary>
/// The tables are made by the migrations of mda. Do not call EnsureCreated, and add no migrations of EF
/// Core.
/// </summary>
public partial class ModelContext : DbContext
{
    public ModelContext(DbContextOptions<ModelContext> options) : base(QueryRewriter.AddTo(options))
    {
    }

    public DbSet<Title> Titles => Set<Title>();

    public DbSet<Book> Books => Set<Book>();

    public DbSet<Film> Films => Set<Film>();

    public DbSet<Person> Persons => Set<Person>();

    public DbSet<Copy> Copies => Set<Copy>();

    public DbSet<Category> Categories => Set<Category>();

    public DbSet<Branch> Branches => Set<Branch>();

    public DbSet<Address> Addresses => Set<Address>();

    public DbSet<Member> Members => Set<Member>();

    public DbSet<Card> Cards => Set<Card>();

    public DbSet<Loan> Loans => Set<Loan>();

    public DbSet<Fine> Fines => Set<Fine>();

    public DbSet<Reservation> Reservations => Set<Reservation>();

    public DbSet<LendingDesk> LendingDesks => Set<LendingDesk>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.ApplyConfiguration<Title>(new TitleConfiguration());
        modelBuilder.ApplyConfiguration<Title.KeywordsRow>(new TitleConfiguration());
        modelBuilder.ApplyConfiguration<Book>(new BookConfiguration());
        modelBuilder.ApplyConfiguration<Film>(new FilmConfiguration());
        modelBuilder.ApplyConfiguration<Person>(new PersonConfiguration());
        modelBuilder.ApplyConfiguration<Copy>(new CopyConfiguration());
        modelBuilder.ApplyConfiguration<Category>(new CategoryConfiguration());
        modelBuilder.ApplyConfiguration<Branch>(new BranchConfiguration());
        modelBuilder.ApplyConfiguration<Address>(new AddressConfiguration());
        modelBuilder.ApplyConfiguration<Member>(new MemberConfiguration());
        modelBuilder.ApplyConfiguration<Card>(new CardConfiguration());
        modelBuilder.ApplyConfiguration<Loan>(new LoanConfiguration());
        modelBuilder.ApplyConfiguration<Fine>(new FineConfiguration());
        modelBuilder.ApplyConfiguration<Reservation>(new ReservationConfiguration());
        modelBuilder.ApplyConfiguration<LendingDesk>(new LendingDeskConfiguration());
        OnModelCreatingPartial(modelBuilder);
    }

    /// <summary>Write this in a file of your own, to add query filters, views or other settings.</summary>
    partial void OnModelCreatingPartial(ModelBuilder modelBuilder);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<AgeRating>().HaveConversion<string>();
        configurationBuilder.Properties<Condition>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<WithoutTimeZone>();
    }

    /// <summary>Npgsql takes no universal time for a timestamp without time zone.</summary>
    private sealed class WithoutTimeZone()
        : ValueConverter<DateTime, DateTime>(value => new DateTime(value.Ticks), value => value);
}
