namespace Ledger.Service.Api.Plumbing;

/// <summary>
/// Gives every endpoint that takes a <see cref="Book"/> the one in its route, as known at <c>version</c> or
/// <c>asOf</c>.
/// </summary>
public static class BookLoader
{
    public static bool IsNeededBy(HttpChain route) =>
        route.Method.Method.GetParameters().Any(parameter => parameter.ParameterType == typeof(Book));

    public static async Task<(IResult, Book)> LoadAsync(HttpContext http, [NotBody] BookReader reader)
    {
        var latest = await reader.SeenBy(http.Caller, (string)http.GetRouteValue(NeedsAttribute.Book)!);
        var book = latest.Then(seen => reader.At(seen, http.Request.Query["version"], http.Request.Query["asOf"]));
        if (book.IsRefused)
        {
            return (Problem.Of(book.Refusal), null!);
        }

        http.Features.Set(PastVersion.Of(book.Value, latest.Value));
        http.Response.Headers.ETag = $"\"{book.Value.Version}\"";
        return (WolverineContinue.Result(), book.Value);
    }
}
