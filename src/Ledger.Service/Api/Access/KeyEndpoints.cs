using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Access;

public static class KeyEndpoints
{
    [
        WolverinePost("/api/keys", OperationId = "IssueKey", Summary = "Issue a key, which is shown once"),
        Needs(Right.Manage),
        Creates,
        Takes(typeof(KeyRequest))
    ]
    public static async Task<Reply<KeyView>> Issue(HttpContext http, [NotBody] KeyDesk desk) =>
        await http.Body<KeyRequest>()
            .ThenAwait(request =>
                desk.Issue(
                    request,
                    http.Caller,
                    http.Request.Headers["Idempotency-Key"].FirstOrDefault(),
                    insists: false
                )
            );

    [
        WolverineGet(
            "/api/keys",
            OperationId = "ListKeys",
            Summary = "Every key ever issued, with who issued and revoked it"
        ),
        Needs(Right.Manage)
    ]
    public static async Task<Reply<List<KeyView>>> List(Keys keys, ZonedClock clock) =>
        (await keys.All()).Select(key => KeyView.Of(key, clock)).ToList();

    [
        WolverineDelete("/api/keys/{id}", OperationId = "RevokeKey", Summary = "Revoke a key, and end its sessions"),
        Needs(Right.Manage)
    ]
    public static async Task<Reply<KeyView>> Revoke(
        string id,
        HttpContext http,
        [NotBody] Keys keys,
        [NotBody] ZonedClock clock
    ) => (await keys.Revoke(id, http.Caller.Name)).Map(key => KeyView.Of(key, clock));

    [
        WolverineGet("/api/me", OperationId = "GetCaller", Summary = "Whom the key or token names"),
        Needs(Right.ReadFiled)
    ]
    public static Reply<CallerView> Me(HttpContext http) =>
        new CallerView(http.Caller.Name, http.Caller.Role, http.Caller.Books, http.Caller.Utility);
}
