using Ledger.Domain.Audit;

namespace Ledger.Service.Views;

public sealed record LineChangeView(
    string Worksheet,
    string Period,
    string Id,
    string Label,
    string Unit,
    decimal? Before,
    decimal? After,
    decimal? Difference
)
{
    public static LineChangeView Of(LineChange change) =>
        new(
            change.Term.Sheet.Name,
            change.Period.ToString(),
            change.Term.Id,
            change.Term.Title,
            change.Term.Unit.Symbol,
            change.Before,
            change.After,
            change.After - change.Before
        );
}

/// <summary>What one posting did to figures that already had a value.</summary>
public sealed record PostingEffect(int? Posting, string Description, IReadOnlyList<LineChangeView> Lines);

/// <summary><paramref name="Entries"/> may be a million, so each is put into words only as it is sent.</summary>
public sealed record ChangesView(
    int From,
    int To,
    IEnumerable<EventView> Entries,
    IReadOnlyList<LineChangeView> Lines,
    IReadOnlyList<PostingEffect> Postings
)
{
    public static ChangesView Between(Book before, Book after)
    {
        var entries = after
            .Events.Skip(before.Version)
            .Where(recorded => recorded is Entry or EntryWithdrawn or RevisionApproved);
        var postings = LineChange
            .ByPosting(before, after)
            .Select(effect => new PostingEffect(
                effect.Step.Posting,
                effect.Step.Label,
                [.. effect.Lines.Where(line => line.Before is not null).Select(LineChangeView.Of)]
            ));
        return new(
            before.Version,
            after.Version,
            entries.Select(recorded => EventView.Of(after, recorded)),
            [.. LineChange.Between(before, after).Select(LineChangeView.Of)],
            [.. postings]
        );
    }
}
