using Microsoft.AspNetCore.Http.Features;

namespace Ledger.Service.Hosting;

/// <summary>Gives each request its <see cref="Turn"/>, and runs it again if it had to stop and wait for one.</summary>
public sealed class Admission(RequestDelegate next, Capacity capacity, BookCache cache)
{
    private const int AnonymousBodyBytes = Capacity.Megabyte;

    public async Task InvokeAsync(HttpContext http)
    {
        using var turn = Turn.Current = new(capacity, http.RequestAborted);
        Cancellation.Follow(http.RequestAborted, lines =>
        {
            turn.MustFinish |= http.Response.HasStarted;
            turn.Meter(lines);
        });
        await MakeRoomForBody(http);
        try
        {
            while (await Run(http) is { } needed)
            {
                await Turn.Need(needed);
            }
        }
        finally
        {
            // Reading a book can make it hold more.
            cache.Trim();
        }
    }

    private static async Task MakeRoomForBody(HttpContext http)
    {
        var isKnown = http.Features.Get<Caller>() is not null || http.User.Identity?.IsAuthenticated == true;
        if (!isKnown && http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = AnonymousBodyBytes;
        }
        else if (http.Request.ContentLength > 0 || http.Request.Headers.TransferEncoding.Count > 0)
        {
            await Turn.NeedRoomFor(http.Request.ContentLength ?? RequestLimits.BodyBytes);
        }
    }

    private async Task<Work?> Run(HttpContext http)
    {
        try
        {
            await next(http);
            return null;
        }
        catch (NeedsTurnException stopped)
        {
            return stopped.Work;
        }
    }
}
