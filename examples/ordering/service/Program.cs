using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;
using Ordering;
using Ordering.Json;
using Persistence;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddDbContext<ModelContext>(db => db.UseNpgsql(builder.Configuration.GetConnectionString("Ordering")));
builder.Services.AddHttpContextAccessor().AddProblemDetails();
builder.Services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);

// An id in a request, such as an order's customer, is looked up through that request's context.
var request = new HttpContextAccessor();
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.Converters.Add(new ModelJson((type, key) =>
    request.HttpContext!.RequestServices.GetRequiredService<ModelContext>().Find(type, key))));

var app = builder.Build();
app.UseStaticFiles(new StaticFileOptions { ServeUnknownFileTypes = true, DefaultContentType = "application/yaml" });
app.UseStatusCodePages();
app.Use(async (http, next) =>
{
    try
    {
        await next(http);
    }
    catch (Exception refusal) when (refusal is BadHttpRequestException or ValidationException)
    {
        await Results.Problem((refusal.InnerException ?? refusal).Message, statusCode: 400).ExecuteAsync(http);
    }
});

app.MapPost("/customers", (Customer customer, ModelContext db) => Store(customer, db));

app.MapPost("/orders", (Order order, ModelContext db) =>
{
    app.Logger.LogInformation("An order of {Count} pieces", order.Lines.Sum(line => line.Quantity));
    return Store(order, db);
});

app.MapGet("/orders/{id}", async (long id, ModelContext db) =>
    await db.Orders.Include(order => order.Customer).Include(order => order.Lines).SingleOrDefaultAsync(order => order.Id == id)
        is { } found ? Results.Ok(found) : Results.NotFound());

app.Run();

static async Task<T> Store<T>(T made, ModelContext db) where T : class
{
    db.Add(made);
    if (db.ChangeTracker.Entries().Any(entry => entry.State == EntityState.Added && !entry.Property("Id").IsTemporary))
    {
        throw new ValidationException("A new object has no id.");
    }
    await db.SaveChangesAsync();
    return made;
}
