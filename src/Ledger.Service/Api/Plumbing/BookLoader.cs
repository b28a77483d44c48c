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
        var read = await Read(http, reader);
        return read.IsRefused ? (Problem.Of(read.Refusal), null!) : (WolverineContinue.Result(), read.Value.Book);
    }

    internal static async Task<Outcome<(Book Book, Book Latest)>> Read(HttpContext http, BookReader reader) =>
        (await reader.SeenBy(http.Caller, (string)http.GetRouteValue(NeedsAttribute.Book)!)).Then(latest =>
            reader
                .At(latest, http.Request.Query["version"], http.Request.Query["asOf"])
                .Map(book =>
                {
                    http.Features.Set(PastVersion.Of(book, latest));
                    http.Response.Headers.ETag = $"\"{book.Version}\"";
                    return (book, latest);
                })
        );
}
