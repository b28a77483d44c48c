using Ledger.Domain.Audit;
using Ledger.Service.Api.Entries;

namespace Ledger.Service.Api.Audit;

public sealed record LineChangeView(string Worksheet, string Period, string Id, string Label, string Unit, decimal? Before, decimal? After, decimal? Difference)
{
    public static LineChangeView Of(LineChange change) =>
        new(change.Term.Sheet.Name, change.Period.ToString(), change.Term.Id, change.Term.Title, change.Term.Unit.Symbol, change.Before, change.After, change.After - change.Before);
}

/// <summary>What one posting did to figures that already had a value.</summary>
public sealed record PostingEffect(int? Posting, string Description, IReadOnlyList<LineChangeView> Lines);

public sealed record ChangesView(int From, int To, IReadOnlyList<EventView> Entries, IReadOnlyList<LineChangeView> Lines, IReadOnlyList<PostingEffect> Postings);

public static class ChangesEndpoint
{
    [WolverineGet("/api/books/{bookId}/changes", OperationId = "GetChanges", Summary = "What came after version 'from', or after a filing, through version 'to', and its effect on every line"), Needs(Right.Read)]
    public static Reply<ChangesView> Get(Book book, string? from, string? to, string? filing, BookReader reader) => Span(book, from, to, filing, reader).Map(span => new ChangesView(
        span.Before.Version,
        span.After.Version,
        [.. span.After.Events.Skip(span.Before.Version).Where(recorded => recorded is Entry or EntryWithdrawn).Select(recorded => EventView.Of(span.After, recorded))],
        [.. LineChange.Between(span.Before, span.After).Select(LineChangeView.Of)],
        [
            .. LineChange.ByPosting(span.Before, span.After)
                .Select(effect => new PostingEffect(effect.Step.Posting, effect.Step.Label, [.. effect.Lines.Where(line => line.Before is not null).Select(LineChangeView.Of)])),
        ]));

    /// <summary>The two versions that a comparison names. Version 0, before the book was opened, reads as its opening.</summary>
    internal static Outcome<(Book Before, Book After)> Span(Book book, string? from, string? to, string? filing, BookReader reader) =>
        (from is null == filing is null ? Refusal.Invalid("Give either from, a version, or filing.", "from")
            : filing is null ? reader.AtVersion(book, from == "0" ? "1" : from!, "from")
            : book.Filings.Find(filing).Then(found => reader.AtVersion(book, $"{found.Version}", "filing")))
        .Then(before => (to is null ? book : reader.AtVersion(book, to, "to")).Then<(Book, Book)>(after =>
            after.Version < before.Version ? Refusal.Invalid($"Version {after.Version} is before version {before.Version}.", "to") : (before, after)));
}
