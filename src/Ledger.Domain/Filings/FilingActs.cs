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

    public static Outcome<Book> Draft(Book book, Sheet sheet, Period period, YearMonth? effective, Act act)
    {
        if (effective is { } from && Amendment.Fault([.. sheet.FiledTerms], period, from) is { } fault)
        {
            return Refusal.Invalid(fault, "effective");
        }

        if (book.End is { } end && (effective ?? sheet.BillingMonths(period).First) > end)
        {
            return Refusal.Conflict($"The rider ends in {end.Iso}, so this rate would never be billed.", "period");
        }

        return Worksheet.Of(book, sheet, period).Map(page => book.Record(
            [new FilingDrafted(book.Filings.All.Count + 1, sheet.Name, period.First, effective, [.. page.Lines.Select(Frozen)], Release.Version)], act));
    }

    public static Outcome<Book> Withdraw(Book book, string id, Act act) =>
        Find(book, id, FilingStatus.Draft, "withdrawn").Map(filing => book.Record([new FilingWithdrawn(filing.Id)], act));

    public static Outcome<Book> Approve(Book book, string id, Act act) => Find(book, id, FilingStatus.Draft, "approved").Then<Book>(filing =>
        Names.Same(filing.Drafted.Envelope.Actor, act.Actor) ? Refusal.Forbidden($"{act.Actor} prepared filing {filing.Id}, so someone else must approve it.")
        : Moved(book, filing) is [_, ..] moved ? OutOfDate(filing, moved)
        : book.Record([new FilingApproved(filing.Id, book.Head, Release.Version)], act));

    public static Outcome<Book> Reject(Book book, string id, bool keepPrevious, Act act) => Find(book, id, FilingStatus.Filed, "rejected").Then<Book>(filing =>
    {
        var monthBefore = filing.FirstBillingMonth - 1;
        bool Continues(Term term) => keepPrevious && term.FiledAs != FiledAs.Dollars && term.Applies(monthBefore);
        var inPlace = filing.Terms.ToDictionary(term => term.Id, term => Continues(term) ? term.InForce[monthBefore] : Zero);
        return act.Reason is null ? Refusal.Invalid("A rejection needs a reason, such as the order's number.", "reason")
            : inPlace.Values.Any(figure => figure.Gap is not null) ? Refusal.Of(Trace.Gaps(inPlace.Values))
            : book.Record([new FilingRejected(filing.Id, keepPrevious, inPlace.ToDictionary(line => line.Key, line => line.Value.Amount))], act);
    });

    /// <summary>The lines that are no longer as drafted.</summary>
    public static IReadOnlyList<Fault> Moved(Book book, Filing filing) =>
    [
        .. from line in filing.Beside(book)
           where line.Now != line.Filed.Value
           let now = line.Now is null ? "now has no value" : $"is now {Decimals.Text(line.Now)}"
           select new Fault($"It was {Decimals.Text(line.Filed.Value)}, and {now}.", Field: line.Filed.Id),
        .. filing.Sheet.Lines(filing.Period).Where(line => filing.Drafted.Lines.All(filed => !Names.Same(filed.Id, line.Term.Id)))
            .Select(line => new Fault("It was not on the draft.", Field: line.Term.Id)),
    ];

    private static FiledLine Frozen(Line line) => new(line.Term.Id, line.Term.Title, line.Amount, line.Term.Unit.Symbol);

    private static Refusal OutOfDate(Filing filing, IReadOnlyList<Fault> moved) =>
        new(RefusalKind.Conflict, [new($"The book has changed since filing {filing.Id} was drafted. Withdraw it and draft it again."), .. moved]);

    private static Outcome<Filing> Find(Book book, string id, FilingStatus needed, string act) => book.Filings.Find(id).Then<Filing>(filing =>
    {
        var neededName = needed.ToString().ToLowerInvariant();
        return filing.Status == needed
            ? filing
            : Refusal.Conflict($"Filing {filing.Id} has the status {filing.StatusName}; only one with the status {neededName} can be {act}.");
    });
}
