using Kiotaed;
using Kiotaed.Models;
using Microsoft.Kiota.Abstractions;
using Microsoft.Kiota.Abstractions.Authentication;
using Microsoft.Kiota.Bundle;

static class ByKiota
{
    public static async Task Run(string address)
    {
        var api = new ApiClient(new DefaultRequestAdapter(new AnonymousAuthenticationProvider()) { BaseUrl = address });
        var customer = await api.Customers.PostAsync(new Customer { Name = "Kiota" });
        Line LineOf(string article) => new() { Article = article, Pieces = 1, Price = new Money { Amount = 4.5m } };
        Task<Order> Place(int day, params Payment[] payments) => api.Orders.PostAsync(new Order
        {
            Due = new Date(2030, 1, day),
            Customer = customer.Id,
            Lines = [LineOf("Tea"), LineOf("Pot")],
            Payments = [.. payments],
        });
        string Articles(Order order) => string.Join(' ', order.Lines.Select(line => line.Article));

        var order = await Place(1, new Card { Amount = 9, Last4 = "4242" });
        Console.WriteLine($"placed {order.Status}, version {order.Version}, {Articles(order)}, card {((Card)order.Payments.Single()).Last4}");

        var unpaid = await Place(2);
        await Place(3);
        var page = await api.Orders.GetAsync(request => request.QueryParameters = new() { Customer = customer.Id, Page = 2, Size = 2 });
        Console.WriteLine($"page 2 of {page.Count} orders has {page.Items.Count}: {page.Items.Single().Due}");

        var tea = order.Lines.First();
        order.Lines = [LineOf("Cup"), tea];
        order.Payments = [new Transfer { Amount = 7, Iban = "DE02" }];
        var updated = await api.Orders[order.Id.Value].PutAsync(order);
        var same = updated.Lines.Last().Id == tea.Id ? "the same" : "another";
        Console.WriteLine($"updated version {updated.Version}, {Articles(updated)}, {same} line, transfer {((Transfer)updated.Payments.Single()).Iban}");

        Console.WriteLine($"stale {(await Refusal(api.Orders[order.Id.Value].PutAsync(order))).ResponseStatusCode}");
        var paid = (Paid)await Refusal(api.Orders[order.Id.Value].DeleteAsync());
        Console.WriteLine($"paid {paid.ResponseStatusCode} {paid.Amount:0}");
        await api.Orders[unpaid.Id.Value].DeleteAsync();
        Console.WriteLine($"deleted, then {(await Refusal(api.Orders[unpaid.Id.Value].GetAsync())).ResponseStatusCode}");
    }

    static Task<ApiException> Refusal(Task call) => call.ContinueWith(done => (ApiException)done.Exception.InnerException);
}
