using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Base;

/// <summary>A page of one book, as known at the query's <c>version</c> or <c>asOf</c>.</summary>
[Needs(Right.Read)]
public abstract class BookPage : LedgerPage
{
    public Viewpoint At => Frame!;

    public Book Book => At.Book;

    /// <summary>The path of the tab that the page stands under.</summary>
    public abstract string Tab { get; }

    /// <summary>The posting that the request before this one stored.</summary>
    public IReadOnlyList<BookEvent> Done =>
        Book.FindEvent(Given("done") ?? "") is { IsRefused: false } last
            ? Book.PostingAt(last.Value.Envelope.Version)
            : [];

    protected BookReader Reader => HttpContext.RequestServices.GetRequiredService<BookReader>();

    /// <summary>Whether to offer an act. Nothing is done to the past, or to an archived book.</summary>
    public bool Offers(Right right) => Caller.May(right) && !At.IsPast && !Book.IsArchived;

    protected override async Task<Refusal?> Load()
    {
        var found = await Reader.SeenBy(Caller, (string)RouteData.Values[NeedsAttribute.Book]!);
        if (found.IsRefused)
        {
            return found.Refusal;
        }

        var (latest, clock) = (found.Value, HttpContext.RequestServices.GetRequiredService<ZonedClock>());
        var seen = Reader.At(latest, Given("version"), Given("asOf"));
        var book = seen.IsRefused ? latest : seen.Value;
        HttpContext.Features.Set(
            new Viewpoint(
                book,
                latest,
                book.Version < latest.Version ? book.RecordedAt.InZone(clock.Zone).Date : clock.GetCurrentDate()
            )
        );
        HttpContext.Features.Set(PastVersion.Of(book, latest));
        return seen.Refusal
            ?? (
                At.IsPast && HttpMethods.IsPost(Request.Method) && !OnlyReads
                    ? Refusal.Conflict("The past cannot be changed. Return to the present first.")
                    : Find()
            );
    }

    /// <summary>Whether its forms store nothing, and so work on the past too.</summary>
    protected virtual bool OnlyReads => false;

    /// <summary>Finds what the address names within the book.</summary>
    protected virtual Refusal? Find() => null;

    /// <summary>
    /// Sends the browser to an address that names the version and <paramref name="values"/>, unless this one does, so
    /// that a link to it always shows the same figures.
    /// </summary>
    protected IActionResult? Pinned(params (string Name, string Value)[] values)
    {
        (string Name, string Value)[] pins = [.. values, ("version", $"{Book.Version}")];
        var rest = QueryString.Create(Kept([.. pins.Select(pin => pin.Name), "asOf"]));
        return pins.All(pin => Given(pin.Name) == pin.Value)
            ? null
            : Redirect(Request.Path + pins.Aggregate(rest, (query, pin) => query.Add(pin.Name, pin.Value)));
    }

    protected string? Route(string name) => RouteData.Values[name] as string;

    protected static Refusal? Keep<T>(Outcome<T> outcome, Action<T> keep)
        where T : notnull
    {
        if (!outcome.IsRefused)
        {
            keep(outcome.Value);
        }

        return outcome.Refusal;
    }

    /// <summary>Sends one command, and goes on to the path that <paramref name="next"/> gives for its answer.</summary>
    protected async Task<IActionResult> Change<T>(
        Func<Write, BookCommand<T>> command,
        Func<T, string> next,
        Document? file = null
    )
    {
        var content = string.Join(
            '\n',
            Request
                .Form.Where(sent => !sent.Key.StartsWith('_'))
                .Select(sent => $"{sent.Key}={sent.Value}")
                .Append(file?.Sha256)
        );
        var written = await Writes.Send(command(WriteTo(Book.Id, content) with { File = file }));
        if (written.IsRefused)
        {
            return Refuse(written.Refusal.Kind == RefusalKind.Stale ? MovedOn : written.Refusal);
        }

        return Redirect(At.Link(next(written.Value.Answer), ("done", $"{written.Value.Version}")));
    }

    protected static Refusal MovedOn { get; } =
        new(
            RefusalKind.Stale,
            [
                new(
                    "The book has moved on since this page was shown, so nothing was stored. "
                        + "This is how it stands now: check it, and confirm again."
                ),
            ]
        );
}
