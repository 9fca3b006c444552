using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Nodes;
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
var json = new ModelJson
{
    Context = () => request.HttpContext!.RequestServices.GetRequiredService<ModelContext>(),
    ReadsRequests = true,
};
builder.Services.ConfigureHttpJsonOptions(http => http.SerializerOptions.Converters.Add(json));

var app = builder.Build();
app.UseStaticFiles(new StaticFileOptions { ServeUnknownFileTypes = true, DefaultContentType = "application/yaml" });
app.UseStatusCodePages();
app.Use(async (http, next) =>
{
    try
    {
        await next(http);
    }
    catch (Exception late) when (late is JsonForm.StaleVersionException or DbUpdateConcurrencyException)
    {
        await Results.Problem("The order has changed since it was read.", statusCode: 409).ExecuteAsync(http);
    }
    catch (Exception refusal) when (refusal is BadHttpRequestException or JsonException or ValidationException)
    {
        await Results.Problem((refusal is BadHttpRequestException { InnerException: { } cause } ? cause : refusal).Message, statusCode: 400).ExecuteAsync(http);
    }
});

app.MapPost("/customers", async (Customer customer, ModelContext db) =>
{
    db.Add(customer);
    await db.SaveChangesAsync();
    return customer;
});

app.MapPost("/orders", async (Order order, ModelContext db) =>
{
    app.Logger.LogInformation("An order of {Count} pieces", order.Lines.Sum(line => line.Quantity));
    db.Add(json.Link(order));
    await db.SaveChangesAsync();
    return order;
});

app.MapGet("/orders/{id}", async (long id, ModelContext db) =>
    await Find(id, db) is { } order ? Results.Ok(order) : Results.NotFound());

app.MapGet("/orders", async (ModelContext db, long? customer, int page = 1, int size = 20) =>
{
    var search = new Search { Customer = customer, Page = page, Size = size };
    Validator.ValidateObject(search, new(search), validateAllProperties: true);
    var found = Orders(db).Where(order => customer == null || order.CustomerId == customer).OrderBy(order => order.Id);
    var result = new Page<Order> { Count = await found.CountAsync() };
    result.Items.AddRange(await found.Skip((int)Math.Min((page - 1L) * size, int.MaxValue)).Take(size).ToListAsync());
    return result;
});

app.MapPut("/orders/{id}", async (long id, JsonObject body, ModelContext db) =>
{
    if (await Find(id, db) is not { } order)
    {
        return Results.NotFound();
    }
    json.Update(order, body);
    // The version then counts also where only a part has changed.
    db.Entry(order).Property(one => one.Due).IsModified = true;
    await db.SaveChangesAsync();
    return Results.Ok(order);
});

app.MapDelete("/orders/{id}", async (long id, ModelContext db) =>
{
    if (await Find(id, db) is not { } order)
    {
        return Results.NotFound();
    }
    if (order.Payments.Count > 0)
    {
        return Results.Conflict(new Paid { Amount = order.Payments.Sum(payment => payment.Amount) });
    }
    db.Remove(order);
    await db.SaveChangesAsync();
    return Results.NoContent();
});

app.Run();

static IQueryable<Order> Orders(ModelContext db) => db.Orders.Include(order => order.Lines).Include(order => order.Payments).AsSplitQuery();

static Task<Order?> Find(long id, ModelContext db) => Orders(db).SingleOrDefaultAsync(order => order.Id == id);
