using Ledger.Domain.Audit;

namespace Ledger.Domain.Analysis;

/// <summary>One cause of a change. <paramref name="Posting"/> is set where the cause is a posting.</summary>
public sealed record WaterfallPart(string Label, decimal Amount, int? Posting = null);

/// <summary>A change in one line, split among its causes. The parts add up exactly.</summary>
public sealed record Waterfall(Line From, Line To, IReadOnlyList<WaterfallPart> Parts)
{
    private const int Places = 10;

    public decimal Start => Shown(From.Amount);

    public decimal End => Shown(To.Amount);

    public decimal Difference => End - Start;

    /// <summary>By posting, in order, from an earlier version of the line's book.</summary>
    public static Outcome<Waterfall> BetweenVersions(Book earlier, Line line)
    {
        if (earlier.Version > line.Term.Sheet.Book.Version)
        {
            return Refusal.Invalid($"Version {earlier.Version} is after version {line.Term.Sheet.Book.Version}.", "from");
        }

        var from = line.In(earlier);
        if (from is null || from.Gap is not null || line.Gap is not null)
        {
            return from is null ? Refusal.NotFound($"Version {earlier.Version} has no line {line.Term.Id}.") : Refusal.Of(Trace.Gaps([from, line]));
        }

        // A posting after which the line has no value is counted with the one that gives it a value again.
        var (parts, before) = (new List<WaterfallPart>(), Unrounded(from));
        foreach (var step in Step.Between(earlier, line.Term.Sheet.Book))
        {
            var after = line.In(step.After) is { Gap: null } now ? Unrounded(now) : before;
            if (after != before)
            {
                parts.Add(new(step.Label, after - before, step.Posting));
                before = after;
            }
        }

        return Closed(from, line, parts);
    }

    /// <summary>By the mechanism's additive parts, for a rate; by its movements, for a closing balance.</summary>
    public static Outcome<Waterfall> BetweenPeriods(Line from, Line to)
    {
        var (rider, term) = (to.Term.Sheet.Book.Rider, to.Term);
        var balances = rider.Balances.All.Where(balance => term == balance.Closing || term == rider.Balances.Closing).ToList();
        if (term.Parts.Count == 0 && balances.Count == 0)
        {
            var known = rider.Worksheets.SelectMany(sheet => sheet.Terms).Where(other => other.Parts.Count > 0).Append(rider.Balances.Closing);
            return Refusal.Invalid(
                $"{term.Id} has no additive parts, so it can be compared only between versions: give from or filing. "
                + $"Between periods, choose one of {string.Join(", ", known.Select(other => $"{other.Id} on {other.Sheet.Name}"))}.",
                "line");
        }

        if (from.Gap is not null || to.Gap is not null)
        {
            return Refusal.Of(Trace.Gaps([from, to]));
        }

        var (first, last, sign) = from.Month <= to.Month ? (from.Month + 1, to.Month, 1) : (to.Month + 1, from.Month, -1);
        return Closed(from, to, balances.Count == 0
            ? [.. term.Parts.Select(part => new WaterfallPart(part.Label, Shown(part, to) - Shown(part, from)))]
            : [Moved(each => each.Allowed, 1), Moved(each => each.Billed, -1), Moved(each => each.Adjustments, 1), Moved(each => each.Interest, 1)]);

        WaterfallPart Moved(Func<Balances.Balance, Term> movement, int direction) =>
            new(movement(balances[0]).Label, sign * direction * balances.Sum(balance => movement(balance).Sum(first, last).Amount));
    }

    private static Waterfall Closed(Line from, Line to, List<WaterfallPart> parts)
    {
        var rounding = Shown(to.Amount) - Shown(from.Amount) - parts.Sum(part => part.Amount);
        return new(from, to, rounding == 0 && to.Term.Parts.Count == 0 ? parts : [.. parts, new("Rounding", rounding)]);
    }

    private static decimal Unrounded(Line line) => line.Term.Parts.Count > 0 ? line.Term.Parts.Sum(part => Shown(part, line)) : Shown(line.Amount);

    // Parts too large to hold can cancel in a rate that is not; what is left of them then shows as rounding.
    private static decimal Shown(Part part, Line rate)
    {
        var figure = part.Figure(rate.Month);
        return Line.IsTooLarge(figure) ? 0 : Shown(figure.Amount);
    }

    // With a fixed number of places, sums of parts are exact in any reader's decimals.
    private static decimal Shown(decimal value) => Math.Round(value, Places, MidpointRounding.AwayFromZero);
}
