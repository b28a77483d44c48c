namespace Ledger.Domain.Filings;

/// <summary>The decisions in a filing's life. Each gives the book that it leads to.</summary>
public static class FilingActs
{
    /// <summary>The new draft is the book's last filing.</summary>
    public static Outcome<Book> Draft(Book book, string worksheet, string period, string? effective, Act act) =>
        Names.Find("worksheet that is filed", worksheet, book.Rider.FiledSheets, sheet => sheet.Name).At("worksheet")
            .Then(sheet => Worksheet.Locate(book, sheet.Name, period))
            .Then(place => string.IsNullOrWhiteSpace(effective)
                ? Draft(book, place.Sheet, place.Period, null, act)
                : Months.Parse(effective).At("effective").Then(from => Draft(book, place.Sheet, place.Period, from, act)));

    public static Outcome<Book> Draft(Book book, Sheet sheet, Period period, YearMonth? effective, Act act) =>
        effective is { } from && Amendment.Fault([.. sheet.FiledTerms], period, from) is { } fault ? Refusal.Invalid(fault, "effective")
        : (effective ?? sheet.BillingMonths(period).First) > book.End ? Refusal.Conflict($"The rider ends in {book.End!.Value.Iso}, so this rate would never be billed.", "period")
        : Worksheet.Of(book, sheet, period).Map(page => book.Record(
            [new FilingDrafted(book.Filings.All.Count + 1, sheet.Name, period.First, effective, [.. page.Lines.Select(Frozen)], Release.Version)], act));

    public static Outcome<Book> Withdraw(Book book, string id, Act act) =>
        Find(book, id, FilingStatus.Draft, "withdrawn").Map(filing => book.Record([new FilingWithdrawn(filing.Id)], act));

    public static Outcome<Book> Approve(Book book, string id, Act act) => Find(book, id, FilingStatus.Draft, "approved").Then<Book>(filing =>
        Names.Same(filing.Drafted.Envelope.Actor, act.Actor) ? Refusal.Forbidden($"{act.Actor} prepared filing {filing.Id}, so someone else must approve it.")
        : Moved(book, filing) is [_, ..] moved ? new Refusal(RefusalKind.Conflict, [new($"The book has changed since filing {filing.Id} was drafted. Withdraw it and draft it again."), .. moved])
        : book.Record([new FilingApproved(filing.Id, book.Head, Release.Version)], act));

    public static Outcome<Book> Reject(Book book, string id, bool keepPrevious, Act act) => Find(book, id, FilingStatus.Filed, "rejected").Then<Book>(filing =>
    {
        var inPlace = filing.Terms.ToDictionary(term => term.Id, term => keepPrevious && term.FiledAs != FiledAs.Dollars && term.Applies(filing.FirstBillingMonth - 1)
            ? term.InForce[filing.FirstBillingMonth - 1]
            : Zero);
        return act.Reason is null ? Refusal.Invalid("A rejection needs a reason, such as the order's number.", "reason")
            : inPlace.Values.Any(figure => figure.Gap is not null) ? Refusal.Of(Trace.Gaps(inPlace.Values))
            : book.Record([new FilingRejected(filing.Id, keepPrevious, inPlace.ToDictionary(line => line.Key, line => line.Value.Amount))], act);
    });

    /// <summary>The lines that are no longer as drafted.</summary>
    public static IReadOnlyList<Fault> Moved(Book book, Filing filing) =>
    [
        .. filing.Beside(book).Where(line => line.Now != line.Filed.Value)
            .Select(line => new Fault($"It was {Decimals.Text(line.Filed.Value)}, and {(line.Now is { } now ? $"is now {Decimals.Text(now)}" : "now has no value")}.", Field: line.Filed.Id)),
        .. filing.Sheet.Lines(filing.Period).Where(line => filing.Drafted.Lines.All(filed => !Names.Same(filed.Id, line.Term.Id)))
            .Select(line => new Fault("It was not on the draft.", Field: line.Term.Id)),
    ];

    private static FiledLine Frozen(Line line) => new(line.Term.Id, line.Term.Title, line.Amount, line.Term.Unit.Symbol);

    private static Outcome<Filing> Find(Book book, string id, FilingStatus needed, string act) => book.Filings.Find(id).Then<Filing>(filing => filing.Status == needed
        ? filing
        : Refusal.Conflict($"Filing {filing.Id} has the status {filing.StatusName}; only one with the status {needed.ToString().ToLowerInvariant()} can be {act}."));
}
