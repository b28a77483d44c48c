using Ledger.Domain.Evidence;

namespace Ledger.Domain.Filings;

/// <summary>A request to record what the regulator decided about a filing.</summary>
internal sealed record Ruling(string Outcome)
{
    public string? Docket { get; init; }
    public string? DecidedOn { get; init; }

    /// <summary>The first billing month or, for a rate that takes one, the day.</summary>
    public string? Effective { get; init; }
    public IReadOnlyDictionary<string, string> Lines { get; init; } = new Dictionary<string, string>();
    public bool Forgo { get; init; }

    /// <summary>The SHA-256 of a file that the book keeps, or of <see cref="Attached"/>.</summary>
    public string? Document { get; init; }

    /// <summary>The name of a file that comes with the decision.</summary>
    public string? Attached { get; init; }

    public Outcome<Book> Decide(Book book, string id, Act act) =>
        FilingMove
            .Decide.On(book, id)
            .Then(filing =>
                Names
                    .Choose("outcome", Outcome, FilingDecided.Outcomes)
                    .At("outcome")
                    .Then(outcome => Decide(book, filing, outcome, act))
            );

    private Outcome<Book> Decide(Book book, Filing filing, string outcome, Act act)
    {
        var today = act.At.InUtc().Date;
        var docket = string.IsNullOrWhiteSpace(Docket) ? default : Names.Text(Docket).At("docket");
        var day = Dates
            .Parse(DecidedOn ?? today.Iso)
            .Then<LocalDate>(date => date > today.PlusDays(1) ? Refusal.Invalid($"{date.Iso} has not come yet.") : date)
            .At("decidedOn");
        var start = Start(book, filing, outcome);
        var lines = Lines.Select(line => ReadLine(filing, line.Key, line.Value).At(line.Key)).ToList();
        var faults = Refusal.FaultsOf([
            docket.Refusal,
            day.Refusal,
            start.Refusal,
            .. lines.Select(line => line.Refusal),
            .. Misfits(book, outcome, act),
        ]);
        if (faults.Count > 0)
        {
            return Refusal.Invalid(faults);
        }

        var changed = lines
            .Select(line => line.Value)
            .Where(line => line.Value != filing.Frozen(line.Term))
            .DistinctBy(line => line.Term)
            .ToDictionary(line => line.Term.Id, line => line.Value);
        if (outcome == FilingDecided.Modified && changed.Count == 0)
        {
            return Refusal.Invalid(
                "Give the lines that differ from those filed, or record the filing as approved.",
                "lines"
            );
        }

        var odd = changed.FirstOrDefault(line =>
            filing.Terms.First(term => term.Id == line.Key) is { FiledAs: not FiledAs.Dollars } rate
            && ScaleChecks.AreFarApart(line.Value, filing.Frozen(rate))
        );
        if (odd.Key is not null && act is { Insists: true, Reason: null })
        {
            return Refusal.Conflict(
                $"{odd.Value} is far from the figure that was filed. Check its unit. To record it all the same, say "
                    + "why in the note.",
                odd.Key
            );
        }

        var setsRates = outcome is FilingDecided.Approved or FilingDecided.Modified;
        var decided = new FilingDecided(
            filing.Id,
            outcome,
            string.IsNullOrWhiteSpace(Docket) ? null : docket.Value,
            day.Value,
            setsRates ? start.Value.Month : null,
            setsRates ? start.Value.Day : null,
            changed,
            Forgo,
            Document
        );
        List<BookEvent> posting = [decided];
        posting.AddRange(outcome == FilingDecided.Rejected ? [FilingRejected.Of(filing.Id)] : []);
        posting.AddRange(Attached is null ? [] : [new DocumentAttached(Attached, Document!, null, filing.Id)]);
        var after = book.Record(posting, act with { Reason = act.Reason ?? $"Docket {decided.Docket}." });
        return UnlessItRestates(book, after, act);
    }

    /// <summary>What is forgone in a closed month changes only with a reason, and in an audited one never.</summary>
    public static Outcome<Book> UnlessItRestates(Book before, Book after, Act act)
    {
        var forgoes = after.Filings.All.SelectMany(filing => filing.Decisions).Any(decision => decision.Forgo);
        var moved = before.Closes.FirstOrDefault(closed =>
            forgoes
            && before
                .Rider.Balances.In(closed.Month)
                .Any(balance => balance.Closing[closed.Month] is var line && line.Value != line.In(after)?.Value)
        );
        return moved?.Month switch
        {
            { } month when before.Closings.IsAudited(month) => Refusal.Conflict(
                $"This changes what is forgone in {month.Iso}, which is audited. Leave that as it stands, and propose "
                    + "the difference as a write-off, which a second person approves.",
                "forgo"
            ),
            { } month when act.Reason is null => Refusal.Conflict(
                $"This changes the balance of {month.Iso}, which is closed, so it needs a reason.",
                "reason"
            ),
            _ => after,
        };
    }

    private IEnumerable<Refusal> Misfits(Book book, string outcome, Act act)
    {
        if (string.IsNullOrWhiteSpace(Docket) && act.Reason is null)
        {
            yield return Refusal.Invalid("Give the docket or a reason, so that the decision can be found.", "docket");
        }

        if (outcome == FilingDecided.Rejected && act is { Insists: true, Reason: null })
        {
            yield return Refusal.Invalid(
                "A rejection is final, and undoes every earlier decision on the filing. Say why in the note.",
                "note"
            );
        }

        if (Lines.Count > 0 && outcome != FilingDecided.Modified)
        {
            yield return Refusal.Invalid(
                $"A filing that is {outcome} keeps its lines. To change them, the outcome is modified.",
                "lines"
            );
        }

        if (Forgo && !book.Rider.Balances.All.Any(balance => balance.CanForgo))
        {
            yield return Refusal.Invalid(
                "This rider does not say what revenue a rate bills, so the ledger cannot tell what is forgone. "
                    + "Give its outlook a formula for revenue, or post a write-off.",
                "forgo"
            );
        }

        if (
            Document is not null
            && Attached is null
            && !book.Events.Any(recorded => DocumentAttached.FileOf(recorded)?.Sha256 == Document)
        )
        {
            yield return Refusal.Invalid(
                "The book keeps no file with that SHA-256. Attach it to the filing first.",
                "document"
            );
        }
    }

    private Outcome<(YearMonth Month, int? Day)> Start(Book book, Filing filing, string outcome)
    {
        if (string.IsNullOrWhiteSpace(Effective))
        {
            // A modification starts when the filing did, which an earlier decision may have put off.
            return outcome == FilingDecided.Modified && Claim.Of(filing) is [{ Decision: { } earlier } first, ..]
                ? (first.From, earlier.Day)
                : (filing.FiledFrom, filing.Drafted.Day);
        }

        if (outcome is FilingDecided.Suspended or FilingDecided.Rejected)
        {
            return Refusal.Invalid(
                $"A filing that is {outcome} takes effect in no month. Leave this out.",
                "effective"
            );
        }

        var last = filing.Sheet.BillingMonths(filing.Period).Last;
        return Amendment
            .Read(filing.Sheet, Effective)
            .Then(start =>
                start.Month < filing.FiledFrom || start.Month > last
                    ? Refusal.Invalid(
                        $"Filing {filing.Id} is for {Months.Span(filing.FiledFrom, last)}. For another month, "
                            + "file that month's own period.",
                        "effective"
                    )
                    : FilingActs.NeverBilled(book, start.Month) ?? new Outcome<(YearMonth Month, int? Day)>(start)
            );
    }

    private static Outcome<(Term Term, decimal Value)> ReadLine(Filing filing, string id, string text) =>
        filing.Rates.FirstOrDefault(rate => Names.Same(rate.Id, id) && rate.FiledAs == FiledAs.NotFiled) is { } total
            ? Refusal.Invalid(
                "It is a total, and each part has its own balance. "
                    + $"Give {string.Join(", ", total.FiledParts.Select(part => part.Id))}."
            )
            : Names
                .Find("filed line", id, filing.Terms, term => term.Id)
                .Then(term => Decimals.Parse(text).Map(value => (term, value)));
}
