using System.Reflection;
using Ledger.Documents.Export;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Ledger.Service.Pages.Base;

/// <summary>
/// A page for someone who is signed in. Its handlers need the right that they, or else their page, state; with none
/// they are closed.
/// </summary>
public abstract class LedgerPage : PageModel
{
    public abstract string Title { get; }

    /// <summary>Null only on a page that is open to all.</summary>
    public Caller? Visitor => HttpContext.Features.Get<Caller>();

    public Caller Caller => HttpContext.Features.GetRequiredFeature<Caller>();

    /// <summary>The book whose name and tabs head the page, if there is one.</summary>
    public Viewpoint? Frame => HttpContext.Features.Get<Viewpoint>();

    public IReadOnlyList<Fault> Faults { get; private set; } = [];

    /// <summary>Sent with a form, so that sending it twice stores it once.</summary>
    public string Once => field ??= Guid.NewGuid().ToString("N");

    protected virtual bool IsOpenToAll => false;

    protected BookWrites Writes => HttpContext.RequestServices.GetRequiredService<BookWrites>();

    /// <summary>
    /// What the request's form, or else its query, holds under a name: null if nothing, and empty if left blank.
    /// </summary>
    public string? Typed(string name) =>
        (
            Request.HasFormContentType && Request.Form.TryGetValue(name, out var sent) ? sent : Request.Query[name]
        ).FirstOrDefault() switch
        {
            null => Preset.GetValueOrDefault(name),
            "" => Preset.GetValueOrDefault(name, ""),
            var text => text,
        };

    /// <summary>A message in the page's own words.</summary>
    public string Say(string message) => PageWords.Of(message, Frame?.Book);

    /// <summary>Stands in for controls that the request left out or left blank.</summary>
    protected Dictionary<string, string> Preset { get; } = [];

    public string? Given(string name) => Typed(name)?.Trim() is { Length: > 0 } text ? text : null;

    /// <summary>
    /// Those of <paramref name="names"/> that were filled in, each read from the control named by the prefix and
    /// itself.
    /// </summary>
    public Dictionary<string, string> AllGiven(IEnumerable<string> names, string prefix = "") =>
        names.Where(name => Given(prefix + name) is not null).ToDictionary(name => name, name => Given(prefix + name)!);

    /// <summary>This page's address, with one parameter set or dropped.</summary>
    public string With(string name, string? value) =>
        Request.Path + QueryString.Create(Kept(name)).Add(value is null ? default : QueryString.Create(name, value));

    public string Handler(string name) => With("handler", name);

    /// <summary>The query, without what belongs to this request alone.</summary>
    public IEnumerable<KeyValuePair<string, string?>> Kept(params string[] except) =>
        Request
            .Query.Where(given => given.Key is not ("handler" or "done") && !except.Contains(given.Key, Names.Comparer))
            .Select(given => KeyValuePair.Create(given.Key, given.Value[0]));

    public override async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        HttpContext.Features.Set(this);
        context.Result = context.HandlerMethod switch
        {
            null => new NotFoundResult(),
            _ when IsOpenToAll => null,
            var handler => await Admit(handler.MethodInfo),
        };
        if (context.Result is null)
        {
            await next();
        }
    }

    /// <summary>Reads what every handler of the page needs, once the caller is admitted.</summary>
    protected virtual Task<Refusal?> Load() => Task.FromResult<Refusal?>(null);

    /// <summary>The same page again, with each fault beside its field and all that was typed.</summary>
    protected PageResult Refuse(Refusal refusal)
    {
        (Faults, Response.StatusCode) = ([.. refusal.Faults.Take(Limits.FaultsListed)], Problem.StatusOf(refusal));
        return Page();
    }

    /// <summary>The error page, where this one has nothing to show.</summary>
    protected IActionResult Fail(Refusal refusal)
    {
        ErrorPages.Show(HttpContext, Problem.Of(refusal));
        return new EmptyResult();
    }

    protected IActionResult ShowOrFail<T>(Outcome<T> outcome, Action<T> keep)
        where T : notnull => outcome.IsRefused ? Fail(outcome.Refusal) : ShowOrRefuse(outcome, keep);

    protected IActionResult ShowOrRefuse<T>(Outcome<T> outcome, Action<T> keep)
        where T : notnull
    {
        if (outcome.IsRefused)
        {
            return Refuse(outcome.Refusal);
        }

        keep(outcome.Value);
        return Page();
    }

    protected IActionResult Send(Outcome<Document> file) =>
        file.IsRefused
            ? Fail(file.Refusal)
            : File(file.Value.Content, file.Value.ContentType, PastVersion.NameOf(file.Value, HttpContext));

    /// <summary>In the query's <c>format</c>, by default CSV.</summary>
    private protected IActionResult Send(Outcome<Listing> list) =>
        list.Then(found => found.In(Given("format") ?? "csv")) is var download && download.IsRefused
            ? Fail(download.Refusal)
            : new Streamed(download.Value);

    /// <summary>A write on the terms of the form's <c>reason</c>, <c>seen</c> version and <c>once</c> key.</summary>
    protected Write WriteTo(string bookId, string content) =>
        new(bookId, Caller)
        {
            Reason = Given("reason")?.ReplaceLineEndings("\n"),
            Insists = true,
            IfVersion = long.TryParse(Given("seen"), out var seen) ? [seen] : null,
            IdempotencyKey = Guid.TryParse(Given("once"), out var once) ? $"{once:N}" : null,
            Fingerprint = Keys.Hash($"{Request.Path}{Request.QueryString}\n{Given("reason")}\n{content}"),
        };

    private sealed class Streamed(ListFile file) : IActionResult
    {
        public Task ExecuteResultAsync(ActionContext context) => ListDownload.Send(context.HttpContext, file);
    }

    private async Task<IActionResult?> Admit(MethodInfo handler)
    {
        if (await Sessions.CallerOf(HttpContext) is not { } caller)
        {
            return Redirect(
                "/sign-in"
                    + (With("handler", null) is not "/" and var back ? QueryString.Create("back", back) : default)
            );
        }

        HttpContext.Features.Set(caller);

        // A page's own right covers reading it. Whatever takes a form must state its own.
        var needs = handler.GetCustomAttribute<NeedsAttribute>()
            ?? (HttpMethods.IsPost(Request.Method) ? null : GetType().GetCustomAttribute<NeedsAttribute>());
        var refusal = needs is null
            ? Refusal.Forbidden("This page states no role, so it is closed.")
            : caller.Forbids(needs.Right, RouteData.Values[NeedsAttribute.Book] as string);
        await Turn.Need(
            refusal is null && Request.HasFormContentType && !(Request.ContentLength <= RequestLimits.LightBodyBytes)
                ? Work.Heavy
                : Work.Light
        );
        return (refusal ?? await Load()) is { } refused ? Fail(refused) : null;
    }
}
