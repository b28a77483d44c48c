using Microsoft.AspNetCore.WebUtilities;

namespace Ledger.Service.Views;

/// <summary>RFC 9457 problem details, with every fault and its place.</summary>
public sealed record Problem(
    string Type,
    string Title,
    int Status,
    string Detail,
    IReadOnlyList<Fault> Errors,
    IReadOnlyList<IReadOnlyDictionary<string, string>> Missing
) : IResult
{
    public const string ContentType = "application/problem+json";

    public static Problem Of(int status, string message) =>
        new("about:blank", ReasonPhrases.GetReasonPhrase(status), status, message, [new(message)], []);

    public static Problem Of(Refusal refusal) =>
        Of(StatusOf(refusal), refusal.Message) with
        {
            Errors = [.. refusal.Faults.Take(Limits.FaultsListed)],
            Missing = Cells(refusal.Missing.Take(Limits.FaultsListed)),
        };

    public static Problem Of(Exception error) =>
        error switch
        {
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => Of(RequestLimits.TooLarge),
            BadHttpRequestException bad => Of(bad.StatusCode, bad.Message),
            BusyException => Of(StatusCodes.Status503ServiceUnavailable, error.Message),
            _ when Outage.IsLockWait(error) => Of(
                StatusCodes.Status503ServiceUnavailable,
                "Another write is holding the book, so nothing was stored. Try again shortly."
            ),
            _ when Outage.Is(error) => Of(
                StatusCodes.Status503ServiceUnavailable,
                "The database is away or out of room. Try again shortly. "
                    + "A write may or may not have been stored, whole; repeating it with its Idempotency-Key is safe."
            ),
            _ => Of(
                StatusCodes.Status500InternalServerError,
                "The ledger failed, and stored nothing. Its log has the cause."
            ),
        };

    public static int StatusOf(Refusal refusal) =>
        refusal.Kind switch
        {
            RefusalKind.Unreadable => StatusCodes.Status400BadRequest,
            RefusalKind.Forbidden => StatusCodes.Status403Forbidden,
            RefusalKind.NotFound => StatusCodes.Status404NotFound,
            RefusalKind.Conflict => StatusCodes.Status409Conflict,
            RefusalKind.Stale => StatusCodes.Status412PreconditionFailed,
            RefusalKind.TooLarge => StatusCodes.Status413PayloadTooLarge,
            _ => StatusCodes.Status422UnprocessableEntity,
        };

    /// <summary>Each missing input as the start of the entry that would supply it.</summary>
    public static IReadOnlyList<IReadOnlyDictionary<string, string>> Cells(IEnumerable<Gap> gaps) =>
        [
            .. gaps.OfType<MissingInput>()
                .Select(gap => new Dictionary<string, string>([
                    new("type", gap.Type),
                    new("month", gap.Month.Iso),
                    .. gap.Key,
                ])),
        ];

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var response = httpContext.Response;
        response.StatusCode = Status;
        response.Headers.WWWAuthenticate = Status == StatusCodes.Status401Unauthorized ? "Bearer" : default;
        response.Headers.RetryAfter = Status switch
        {
            StatusCodes.Status429TooManyRequests => $"{SignIns.Window.TotalSeconds}",
            StatusCodes.Status503ServiceUnavailable => "5",
            _ => default,
        };
        return response.WriteAsJsonAsync(this, ApiJson.Options, ContentType);
    }
}
