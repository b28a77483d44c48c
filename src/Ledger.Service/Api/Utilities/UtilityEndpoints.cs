using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Utilities;

public static class UtilityEndpoints
{
    [
        WolverineGet(
            "/api/utilities",
            OperationId = "ListUtilities",
            Summary = "The utilities, each with its books and base rates"
        ),
        Needs(Right.Read)
    ]
    public static async Task<Reply<List<UtilityView>>> List(HttpContext http, UtilityShelf shelf) =>
        (await shelf.All(http.Caller)).ConvertAll(stored => UtilityView.Of(stored, http.Caller));

    [
        WolverineGet(
            "/api/utilities/{id}",
            OperationId = "GetUtility",
            Summary = "A utility's books, base rates and journal columns"
        ),
        Needs(Right.Read)
    ]
    public static async Task<Reply<UtilityView>> Get(string id, string? asOf, HttpContext http, UtilityReader reader) =>
        (await reader.Read(http.Caller, id, asOf)).Map(found => Versioned(found.Stored, http));

    [
        WolverineGet(
            "/api/utilities/{id}/history",
            OperationId = "GetUtilityHistory",
            Summary = "Every version of a utility, oldest first"
        ),
        Needs(Right.Read)
    ]
    public static async Task<Reply<List<UtilityView>>> History(string id, HttpContext http, UtilityShelf shelf) =>
        (await shelf.History(http.Caller, id)).Map(versions =>
            versions.ConvertAll(stored => UtilityView.Of(stored, http.Caller))
        );

    [
        WolverinePut(
            "/api/utilities/{id}",
            OperationId = "SaveUtility",
            Summary = "Save a utility's whole definition; If-Match guards against a colleague's change"
        ),
        Needs(Right.Manage),
        Takes(typeof(UtilityDefinition))
    ]
    public static async Task<Reply<UtilityView>> Save(string id, HttpContext http, [NotBody] UtilityShelf shelf) =>
        (
            await http.Body<UtilityDefinition>()
                .Then(definition => definition.Read(id))
                .ThenAwait(utility =>
                    http.VersionsSeen()
                        .ThenAwait(seen => shelf.Save(utility, http.Caller.Name, seen.Count > 0 ? seen : null))
                )
        ).Map(stored => Versioned(stored, http));

    private static Written<UtilityView> Versioned(StoredUtility stored, HttpContext http) =>
        new(UtilityView.Of(stored, http.Caller), stored.Version);
}
