using System.Globalization;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Analysis;

/// <summary>
/// One figure of the utility's own workbook, beside the ledger's. It is compared at the places to which the ledger
/// files or shows it.
/// </summary>
public sealed record Comparison(Row Row, decimal Theirs, Period Period, Func<Book, Figure?> Find, Figure Ours)
{
    /// <summary>
    /// The worksheet name under which a row ties out posted entries, with a line such as
    /// <c>cost-incurred.amount:54500</c>.
    /// </summary>
    public const string Entries = "entries";

    // A spreadsheet holds 15 significant digits, so any beyond those say nothing.
    private const decimal Noise = 1e-13m;

    public bool Agrees => AgreesWith(Ours);

    public bool Differs => Ours.Gap is null && !Agrees;

    /// <summary>
    /// Whether it differs only as far as rounding to the fewer places given would hide. That proves no agreement.
    /// </summary>
    public bool HasFewerPlaces =>
        Differs && Theirs.Scale < Places(Ours) && Decimals.RoundCalculated(Ours.Amount, Theirs.Scale) == Theirs;

    public decimal? Difference =>
        Ours.Value is { } ours ? Decimals.RoundCalculated(ours, Math.Max(Theirs.Scale, Places(Ours))) - Theirs : null;

    /// <summary>How the workbook would have to round the ledger's figure to reach its own, if any way does.</summary>
    public string? Rounding =>
        this switch
        {
            { Differs: false } => null,
            { HasFewerPlaces: true } =>
                "The workbook gives too few places to tell whether the two agree. Give all of its digits.",
            _ when IsReachedBy(MidpointRounding.ToEven) =>
                "The workbook rounds a half to even, or rounds once where the ledger rounds twice.",
            _ when IsReachedBy(MidpointRounding.ToZero) => "The workbook cuts off digits where the ledger rounds.",
            _ when IsReachedBy(Outward) => "The workbook rounds up where the ledger rounds to the nearest.",
            _ => null,
        };

    /// <summary>What there is to say about it beside its status.</summary>
    internal string? Note => Ours.Gap?.Message ?? AsFiled ?? Rounding;

    internal string? AsFiled =>
        Differs
        && Ours is Line line
        && Restatements.Differing(line).FirstOrDefault(run => run.Line.Value == Theirs) is { } filed
            ? $"The workbook has the figure in force, set by {filed.SetBy}; the ledger's is recalculated."
            : null;

    private MidpointRounding Outward =>
        Unrounded < 0 ? MidpointRounding.ToNegativeInfinity : MidpointRounding.ToPositiveInfinity;

    private decimal Unrounded =>
        Ours is Line { Formula: Operation { Operator: Operator.Round } round } ? round.Operands[0].Amount : Ours.Amount;

    public bool AgreesIn(Book book) => AgreesWith(Find(book));

    internal static Outcome<Comparison> Read(Book book, Row row)
    {
        if (Names.Same(row["worksheet"]?.Trim(), Entries))
        {
            return EntryTotal
                .Read(book, row["line"] ?? "", row["period"] ?? "")
                .Then(total =>
                    Value(row, total.Field.Unit)
                        .Map(theirs => new Comparison(row, theirs, total.Period, total.In, total.In(book)))
                );
        }

        return PrintedNames
            .FindLine(book, row["worksheet"] ?? "", row["period"] ?? "", row["line"] ?? "")
            .Then(line =>
                Value(row, line.Term.Unit).Map(theirs => new Comparison(row, theirs, line.Period, line.In, line))
            );
    }

    // Nothing is stored, so digits past a decimal's are rounded off and not refused.
    private static Outcome<decimal> Value(Row row, Unit unit)
    {
        var given = (row["value"] ?? "").Trim();
        if (
            !decimal.TryParse(given.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            || Math.Abs(value) >= Limits.LineMagnitude
        )
        {
            return Refusal.Invalid($"{Names.Quote(given)} is not a number such as -1234.50 or 72.29%.", "value");
        }

        if (!given.EndsWith('%') || unit == Unit.Percent)
        {
            return value;
        }

        return unit == Unit.Ratio || unit.Symbol.Length == 0
            ? value * 0.01m
            : Refusal.Invalid($"{Names.Quote(given)} is a percent, and this line is in {unit.Symbol}.", "value");
    }

    private static bool IsRounded(Figure figure) =>
        figure is Line line
        && (
            line.Formula is Operation { Operator: Operator.Round or Operator.RoundUp or Operator.RoundDown }
            || line.Term.FiledParts.Count > 0
            || line.Term.Unit == Unit.Dollars
        );

    /// <summary>The places that a figure is held to: a rounded line's own, or else as many as are shown.</summary>
    private int Places(Figure figure)
    {
        var (unit, value) = ((figure as Line)?.Term.Unit, figure.Amount);
        if (unit is null || IsRounded(figure))
        {
            return unit?.PlacesShown(value) ?? Math.Max(value.Scale, Theirs.Scale);
        }

        // Of a figure that is shown whole, any further digit given is a difference.
        var isShownWhole = Math.Round(value, unit.PlacesRead) == value;
        return isShownWhole ? Math.Max(unit.PlacesRead, Theirs.Scale) : unit.PlacesRead;
    }

    private bool IsReachedBy(MidpointRounding rule) => Math.Round(Unrounded, Theirs.Scale, rule) == Theirs;

    private bool AgreesWith(Figure? figure)
    {
        if (figure?.Value is not { } value)
        {
            return false;
        }

        var places = Places(figure);
        return Decimals.RoundCalculated(value, places) == Decimals.Round(Theirs, places)
            || (Theirs.Scale > places && Decimals.RoundCalculated(value, Theirs.Scale) == Theirs)
            || Math.Abs(value - Theirs) <= Math.Abs(Theirs) * Noise;
    }
}
