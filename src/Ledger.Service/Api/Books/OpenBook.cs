using System.Text.Json;
using Ledger.Service.Api.Plumbing;
using Ledger.Service.Store.Projections;

namespace Ledger.Service.Api.Books;

/// <summary><paramref name="Settings"/> is a flat object of names and values.</summary>
public sealed record OpenBook(
    string Id,
    string Tariff,
    string Start,
    JsonElement? Settings = null,
    string? Name = null
);

public static class OpenBookEndpoint
{
    [
        WolverinePost("/api/books", OperationId = "OpenBook", Summary = "Open a book from a tariff"),
        Needs(Right.Manage),
        Creates,
        Takes(typeof(OpenBook))
    ]
    public static async Task<Reply<BookView>> Post(
        HttpContext http,
        [NotBody] TariffShelf tariffs,
        [NotBody] BookWrites writes,
        [NotBody] Overview overview
    )
    {
        var opening = await http.Body<OpenBook>().ThenAwait(request => OpeningOf(request, tariffs));
        var written = await opening.ThenAwait(asked =>
            writes.Send(http.WriteTo(asked.Id), write => new OpenBookCommand(write, asked))
        );
        var namesake = written.IsRefused ? null : await overview.Namesake(opening.Value.Id);
        return written.Map(opened =>
            opened with
            {
                Answer = opened.Answer with
                {
                    Warnings = [.. opened.Answer.Warnings ?? [], .. new[] { namesake }.OfType<Warning>()],
                },
            }
        );
    }

    private static async Task<Outcome<Opening>> OpeningOf(OpenBook request, TariffShelf tariffs) =>
        (await tariffs.Find(request.Tariff)).Then(tariff =>
            JsonRows
                .Cells(request.Settings ?? JsonElement.Parse("{}"))
                .At("settings")
                .Map(settings => new Opening(request.Id, request.Name, tariff, request.Start, settings))
        );
}
