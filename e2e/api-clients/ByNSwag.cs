using NSwagged;

static class ByNSwag
{
    public static async Task Run(string address)
    {
        var api = new ApiClient(new HttpClient()) { BaseUrl = address };
        var customer = await api.RegisterAsync(new Customer { Name = "NSwag" });
        Line LineOf(string article) => new() { Article = article, Pieces = 1, Price = new Money { Amount = 4.5m } };
        Task<Order> Place(int day, params Payment[] payments) => api.PlaceAsync(new Order
        {
            Due = new DateTimeOffset(2030, 1, day, 0, 0, 0, TimeSpan.Zero),
            Status = Status.SHIPPED,
            Customer = customer.Id,
            Lines = [LineOf("Tea"), LineOf("Pot")],
            Payments = payments,
        });
        string Articles(Order order) => string.Join(' ', order.Lines.Select(line => line.Article));

        var order = await Place(1, new Card { Amount = 9, Last4 = "4242" });
        Console.WriteLine($"placed {order.Status}, version {order.Version}, {Articles(order)}, card {((Card)order.Payments.Single()).Last4}");

        var unpaid = await Place(2);
        await Place(3);
        var page = await api.ListAsync(customer.Id, 2, 2);
        Console.WriteLine($"page 2 of {page.Count} orders has {page.Items.Count}: {page.Items.Single().Due:yyyy-MM-dd}");

        var tea = order.Lines.First();
        order.Lines = [LineOf("Cup"), tea];
        order.Payments = [new Transfer { Amount = 7, Iban = "DE02" }];
        var updated = await api.UpdateAsync(order.Id, order);
        var same = updated.Lines.Last().Id == tea.Id ? "the same" : "another";
        Console.WriteLine($"updated version {updated.Version}, {Articles(updated)}, {same} line, transfer {((Transfer)updated.Payments.Single()).Iban}");

        Console.WriteLine($"stale {(await Refusal(api.UpdateAsync(order.Id, order))).StatusCode}");
        var paid = (ApiException<Paid>)await Refusal(api.RemoveAsync(order.Id));
        Console.WriteLine($"paid {paid.StatusCode} {paid.Result.Amount:0}");
        await api.RemoveAsync(unpaid.Id);
        Console.WriteLine($"deleted, then {(await Refusal(api.FindAsync(unpaid.Id))).StatusCode}");
    }

    static Task<ApiException> Refusal(Task call) => call.ContinueWith(done => (ApiException)done.Exception.InnerException);
}
