using Ledger.Domain.Audit;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Analysis;

/// <summary>One cause of a change. <paramref name="Posting"/> is set where the cause is a posting.</summary>
public sealed record WaterfallPart(string Label, decimal Amount, int? Posting = null);

/// <summary>A change in one line, split among its causes. The parts add up exactly.</summary>
public sealed record Waterfall(Line From, Line To, IReadOnlyList<WaterfallPart> Parts)
{
    private const int Places = 10;
    private const string Rounding = "Rounding";

    public decimal Start => Shown(From.Amount);

    public decimal End => Shown(To.Amount);

    public decimal Difference => End - Start;

    /// <summary>What the two ends are, where that is not plain from their lines.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>The worksheet's line that is explained.</summary>
    internal Term Subject => Filed?.To.Term ?? To.Term;

    /// <summary>Of a change as filed: the rates in force that its ends stand for.</summary>
    internal (Run From, Run To)? Filed { get; init; }

    /// <summary>
    /// Of a change as filed: what was posted after its filings would add to it; null if an end cannot be recalculated.
    /// </summary>
    internal decimal? LaterCorrections { get; init; }

    /// <summary>By posting, in order, from an earlier version of the line's book.</summary>
    public static Outcome<Waterfall> BetweenVersions(Book earlier, Line line)
    {
        if (earlier.Version > line.Book.Version)
        {
            return Refusal.Invalid($"Version {earlier.Version} is after version {line.Book.Version}.", "from");
        }

        if (line.Gap is not null)
        {
            return Refusal.Of(Trace.Gaps([line]));
        }

        List<Warning> warnings = [];
        if (line.In(earlier) is not { Gap: null } from)
        {
            var asked = earlier.Version;
            earlier = FirstWithValue(earlier, line);
            from = line.In(earlier)!;
            warnings.Add(
                new(
                    "no-value-then",
                    $"{line.Term.Title} for {line.Period} had no value at version {asked}, "
                        + $"so this starts at version {earlier.Version}, when it got one."
                )
            );
        }

        // A posting after which the line has no value is counted with the one that gives it a value again.
        var (parts, before) = (new List<WaterfallPart>(), Unrounded(from));
        foreach (var step in Step.Between(earlier, line.Book))
        {
            var after = line.In(step.After) is { Gap: null } now ? Unrounded(now) : before;
            if (after != before)
            {
                parts.Add(new(step.Label, after - before, step.Posting));
                before = after;
            }
        }

        return Closed(from, line, parts) with
        {
            Warnings = warnings,
        };
    }

    /// <summary>By the mechanism's additive parts, for a rate; by its movements, for a closing balance.</summary>
    public static Outcome<Waterfall> BetweenPeriods(Line from, Line to)
    {
        var (rider, term) = (to.Book.Rider, to.Term);
        var balances = rider
            .Balances.All.Where(balance => term == balance.Closing || term == rider.Balances.Closing)
            .ToList();
        if (term.Parts.Count == 0 && balances.Count == 0)
        {
            var known = rider
                .Worksheets.SelectMany(sheet => sheet.Terms)
                .Where(other => other.Parts.Count > 0)
                .Append(rider.Balances.Closing);
            return Refusal.Invalid(
                $"{term.Id} has no additive parts, so it can be compared only between versions: give from or filing. "
                    + "Between periods, choose one of "
                    + $"{string.Join(", ", known.Select(other => $"{other.Id} on {other.Sheet.Name}"))}.",
                "line"
            );
        }

        if (from.Gap is not null || to.Gap is not null)
        {
            return Refusal.Of(Trace.Gaps([from, to]));
        }

        var (first, last, sign) =
            from.Month <= to.Month ? (from.Month + 1, to.Month, 1) : (to.Month + 1, from.Month, -1);
        List<WaterfallPart> parts =
            balances.Count == 0
                ? PartsBetween(from, to)
                :
                [
                    Moved(each => each.Allowed, 1),
                    Moved(each => each.Billed, -1),
                    Moved(each => each.Adjustments, 1),
                    Moved(each => each.Interest, 1),
                ];
        var broughtIn = balances
            .Where(balance => balance.Start >= first && balance.Start <= last)
            .Sum(balance => balance.Opening[balance.Start].Amount);
        if (broughtIn != 0)
        {
            parts.Add(new("Opening balances brought in", sign * broughtIn));
        }
        return Closed(from, to, parts) with
        {
            Warnings = [.. Restatements.Of(from), .. Restatements.Of(to), .. OnePart(term)],
        };

        WaterfallPart Moved(Func<Balances.Balance, Term> movement, int direction) =>
            new(
                movement(balances[0]).Label,
                sign * direction * balances.Sum(balance => movement(balance).Sum(first, last).Amount)
            );
    }

    /// <summary>The lines that can be split between periods. Any line can be split between versions.</summary>
    internal static IEnumerable<Term> Splittable(Book book) =>
        book
            .Rider.RatesSet.Concat(book.Rider.Worksheets.SelectMany(sheet => sheet.Terms))
            .Where(term => term.Parts.Count > 0)
            .Append(book.Rider.Balances.Closing)
            .Union(book.Rider.Balances.All.Select(balance => balance.Closing));

    /// <summary>
    /// The parts at fewer places, with whatever that loses added to the rounding, so that they still add up as printed.
    /// </summary>
    internal static IReadOnlyList<WaterfallPart> Printed(
        decimal start,
        decimal end,
        IReadOnlyList<WaterfallPart> parts,
        int places
    )
    {
        var causes = parts
            .Where(part => part.Label != Rounding)
            .Select(part => part with { Amount = Decimals.Round(part.Amount, places) })
            .ToList();
        var rounding = Decimals.Round(end, places) - Decimals.Round(start, places) - causes.Sum(part => part.Amount);
        return rounding == 0 && causes.Count == parts.Count ? causes : [.. causes, new(Rounding, rounding)];
    }

    internal static IEnumerable<Warning> OnePart(Term rate) =>
        rate.Parts is [var only]
            ?
            [
                new(
                    "one-part",
                    $"{rate.Title} is no sum, so '{only.Label}' stands for the whole change, whether its dollars or "
                        + "its volumes moved. Compare the two worksheets to see which."
                ),
            ]
            : [];

    internal static List<WaterfallPart> PartsBetween(Line from, Line to) =>
        [
            .. to
                .Term.Parts.Select(part => part.Label)
                .Union(from.Term.Parts.Select(part => part.Label))
                .Select(label => new WaterfallPart(label, Shown(to, label) - Shown(from, label))),
        ];

    internal static Waterfall Closed(Line from, Line to, List<WaterfallPart> parts, bool isRounded = false)
    {
        var rounding = Shown(to.Amount) - Shown(from.Amount) - parts.Sum(part => part.Amount);
        return new(
            from,
            to,
            rounding == 0 && to.Term.Parts.Count == 0 && !isRounded ? parts : [.. parts, new(Rounding, rounding)]
        );
    }

    // A line has a value from some posting on, bar a withdrawal, so halving finds that posting in a few replays.
    private static Book FirstWithValue(Book without, Line line)
    {
        var (book, with) = (line.Book, line.Book);
        var ends = book
            .Events.Skip(without.Version)
            .Select(recorded => recorded.Envelope.PostingEnd)
            .Distinct()
            .ToList();
        for (var (low, high) = (0, ends.Count - 1); low < high; )
        {
            var middle = (low + high) / 2;
            var tried = book.At(ends[middle]).Value;
            (low, high, with) = line.In(tried) is { Gap: null } ? (low, middle, tried) : (middle + 1, high, with);
        }

        return with;
    }

    private static decimal Shown(Line rate, string label) =>
        rate.Term.Parts.Where(part => part.Label == label).Sum(part => Shown(part, rate));

    private static decimal Unrounded(Line line) =>
        line.Term.Parts.Count > 0 ? line.Term.Parts.Sum(part => Shown(part, line)) : Shown(line.Amount);

    // Parts too large to hold can cancel in a rate that is not; what is left of them then shows as rounding.
    private static decimal Shown(Part part, Line rate)
    {
        var figure = part.Figure(rate.Month);
        return Line.IsTooLarge(figure) ? 0 : Shown(figure.Amount);
    }

    // With a fixed number of places, sums of parts are exact in any reader's decimals.
    private static decimal Shown(decimal value) => Math.Round(value, Places, MidpointRounding.AwayFromZero);
}
