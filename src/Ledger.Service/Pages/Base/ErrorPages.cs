namespace Ledger.Service.Pages.Base;

/// <summary>Answers with the error page whatever failed without a page of its own.</summary>
public sealed partial class ErrorPages(RequestDelegate next, ILogger<ErrorPages> logger)
{
    /// <summary>Has the request answered by the error page, once whatever is handling it returns.</summary>
    public static void Show(HttpContext http, Problem problem)
    {
        http.Features.Set(problem);
        http.Response.StatusCode = problem.Status;
    }

    public async Task InvokeAsync(HttpContext http)
    {
        try
        {
            await next(http);
        }
        catch (Exception error) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            var problem =
                Outage.Is(error) && !Outage.IsLockWait(error)
                    ? Problem.Of(
                        StatusCodes.Status503ServiceUnavailable,
                        "The database is away. Reload this page shortly: a form that is sent again is never "
                            + "stored twice."
                    )
                    : Problem.Of(error);
            var level = problem.Status switch
            {
                500 => LogLevel.Error,
                503 => LogLevel.Warning,
                _ => LogLevel.Debug,
            };
            Failed(level, problem.Status == 500 ? error : null, error.Message);
            http.Response.Clear();
            http.Features.Set<Viewpoint>(null);
            Show(http, problem);
        }

        if (http.Response is { HasStarted: false, StatusCode: >= 400, ContentType: null })
        {
            await Render(http, http.Features.Get<Problem>() ?? Unanswered(http));
        }
    }

    private static Problem Unanswered(HttpContext http) =>
        http.Request.ContentLength > RequestLimits.BodyBytes
            ? Problem.Of(RequestLimits.TooLarge)
            : Problem.Of(
                http.Response.StatusCode,
                http.Response.StatusCode == StatusCodes.Status400BadRequest
                    ? "The form was opened in another session, or could not be read. Nothing was stored. "
                        + "Open its page again."
                    : "There is no such page."
            );

    private async Task Render(HttpContext http, Problem problem)
    {
        var request = http.Request;
        var (method, path) = (request.Method, request.Path);
        Show(http, problem);
        http.Response.Headers.RetryAfter = problem.Status == StatusCodes.Status503ServiceUnavailable ? "5" : default;
        http.SetEndpoint(null);
        request.RouteValues.Clear();

        // A body that could not be read must not be read again.
        (request.Method, request.Path, request.ContentType, request.Form) = (
            HttpMethods.Get,
            "/error",
            null,
            FormCollection.Empty
        );
        await next(http);
        (request.Method, request.Path) = (method, path);
    }

    [LoggerMessage("A page failed: {Cause}")]
    private partial void Failed(LogLevel level, Exception? error, string cause);
}
