using System.Text.Json;
using Ledger.Documents.Import;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Files;

public static class MappingEndpoints
{
    [
        WolverineGet(
            "/api/books/{bookId}/mappings",
            OperationId = "ListMappings",
            Summary = "The book's saved mappings"
        ),
        Needs(Right.Read)
    ]
    public static async Task<Reply<List<MappingView>>> List(Book book, MappingShelf mappings) =>
        (await mappings.All(book.Id)).Select(MappingView.Of).ToList();

    [
        WolverinePut(
            "/api/books/{bookId}/mappings/{name}",
            OperationId = "SaveMapping",
            Summary = "Save a mapping from its JSON file"
        ),
        Needs(Right.Prepare),
        TakesFile
    ]
    public static async Task<Reply<MappingView>> Save(
        [NotBody] Book book,
        string name,
        HttpContext http,
        [NotBody] MappingShelf mappings
    ) =>
        (
            await RequestBody
                .Json(http)
                .Then(json => Mapping.Read(json, book))
                .ThenAwait(mapping => mappings.Save(book, name, mapping, http.Caller))
        ).Map(MappingView.Of);

    [
        WolverineDelete(
            "/api/books/{bookId}/mappings/{name}",
            OperationId = "DeleteMapping",
            Summary = "Delete a mapping"
        ),
        Needs(Right.Prepare)
    ]
    public static async Task<Reply<MappingView>> Delete(
        [NotBody] Book book,
        string name,
        HttpContext http,
        [NotBody] MappingShelf mappings
    ) => (await mappings.Delete(book, name, http.Caller)).Map(MappingView.Of);

    [
        WolverineGet(
            "/api/books/{bookId}/mappings/{name}/history",
            OperationId = "GetMappingHistory",
            Summary = "Every version of a mapping, the latest first"
        ),
        Needs(Right.Read)
    ]
    public static async Task<Reply<List<MappingChangeView>>> History(Book book, string name, MappingShelf mappings) =>
        (await mappings.History(book.Id))
            .Where(change => Names.Same(change.Name, name))
            .Select(MappingChangeView.Of)
            .ToList()
            is [_, ..] changes
            ? changes
            : Refusal.NotFound($"The book has never had a mapping {Names.Quote(name)}.");
}
