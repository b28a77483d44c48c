using System.Text.Json;

namespace Ledger.Service.Api.Books;

/// <summary><paramref name="Settings"/> is a flat object of names and values.</summary>
public sealed record OpenBook(string Id, string Tariff, string Start, JsonElement? Settings = null, string? Name = null);

public static class OpenBookEndpoint
{
    [WolverinePost("/api/books", OperationId = "OpenBook", Summary = "Open a book from a tariff"), Needs(Right.Manage), Creates]
    public static async Task<Reply<BookView>> Post(OpenBook request, HttpContext http, TariffShelf tariffs, BookWriter writer) =>
        await (await tariffs.Find(request.Tariff))
            .Then(tariff => JsonRows.Cells(request.Settings ?? JsonElement.Parse("{}")).At("settings")
                .Map(settings => new Opening(request.Id, request.Name, tariff, request.Start, settings)))
            .ThenAwait(opening => http.WriteTo(request.Id).ThenAwait(write => writer.Open(write, opening, BookView.Of)));
}
