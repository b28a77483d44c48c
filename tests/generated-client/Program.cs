using Generated;
using Microsoft.Kiota.Abstractions.Authentication;
using Microsoft.Kiota.Bundle;

// More digits than a double holds.
const string Cost = "123456789012345.67";

using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
http.DefaultRequestHeaders.Authorization = new("Bearer", Environment.GetEnvironmentVariable("LEDGER_ADMIN_KEY"));
using var adapter = new DefaultRequestAdapter(new AnonymousAuthenticationProvider(), httpClient: http)
{
    BaseUrl = Environment.GetEnvironmentVariable("LEDGER_URL"),
};
var books = new LedgerClient(adapter).Api.Books;

await books.PostAsync(
    new()
    {
        Id = args[0],
        Tariff = "crmu-pca",
        Start = "2026-01",
    }
);
await books[args[0]]
    .Entries.PostAsync(
        new()
        {
            Entries =
            [
                new()
                {
                    AdditionalData =
                    {
                        ["type"] = "sales-recorded",
                        ["month"] = "2026-01",
                        ["kwh"] = "0",
                    },
                },
                new()
                {
                    AdditionalData =
                    {
                        ["type"] = "cost-incurred",
                        ["month"] = "2026-01",
                        ["account"] = "54500",
                        ["amount"] = Cost,
                    },
                },
                new()
                {
                    AdditionalData =
                    {
                        ["type"] = "cost-incurred",
                        ["month"] = "2026-01",
                        ["account"] = "54501",
                        ["amount"] = "0",
                    },
                },
                new()
                {
                    AdditionalData =
                    {
                        ["type"] = "revenue-billed",
                        ["month"] = "2026-01",
                        ["component"] = "capacity",
                        ["amount"] = "0",
                    },
                },
                new()
                {
                    AdditionalData =
                    {
                        ["type"] = "revenue-billed",
                        ["month"] = "2026-01",
                        ["component"] = "energy",
                        ["amount"] = "0",
                    },
                },
            ],
        }
    );
var closing = (await books[args[0]].Worksheets["balance"]["2026-01"].GetAsync())!
    .Lines!.Single(line => line.Id == "closing")
    .Value;

Console.WriteLine($"A generated client opened a book, posted {Cost} and read {closing}.");
return closing == Cost ? 0 : 1;
