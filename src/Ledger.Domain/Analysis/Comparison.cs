namespace Ledger.Domain.Analysis;

/// <summary>One figure of the utility's own workbook, beside the ledger's. It is compared at the digits given.</summary>
public sealed record Comparison(Row Row, decimal Theirs, Period Period, Func<Book, Figure?> Find, Figure Ours)
{
    /// <summary>The worksheet name under which a row ties out posted entries, with a line such as <c>cost-incurred.amount:54500</c>.</summary>
    public const string Entries = "entries";

    public bool Agrees => AgreesWith(Ours);

    public bool Differs => Ours.Gap is null && !Agrees;

    public decimal? Difference => Ours.Value is { } ours ? Decimals.RoundCalculated(ours, Theirs.Scale) - Theirs : null;

    /// <summary>How the workbook would have to round the ledger's figure to reach its own, if any way does.</summary>
    public string? Rounding =>
        !Differs ? null
        : IsReachedBy(MidpointRounding.ToEven) ? "The workbook rounds a half to even, or rounds once where the ledger rounds twice."
        : IsReachedBy(MidpointRounding.ToZero) ? "The workbook cuts off digits where the ledger rounds."
        : IsReachedBy(Outward) ? "The workbook rounds up where the ledger rounds to the nearest."
        : null;

    private MidpointRounding Outward => Unrounded < 0 ? MidpointRounding.ToNegativeInfinity : MidpointRounding.ToPositiveInfinity;

    private decimal Unrounded => Ours is Line { Formula: Operation { Operator: Operator.Round } round } ? round.Operands[0].Amount : Ours.Amount;

    public bool AgreesIn(Book book) => AgreesWith(Find(book));

    internal static Outcome<Comparison> Read(Book book, Row row) => Decimals.Parse(row["value"] ?? "").At("value")
        .Then(theirs => Names.Same(row["worksheet"]?.Trim(), Entries) ? OfEntries(book, row, theirs) : OfLine(book, row, theirs));

    private bool IsReachedBy(MidpointRounding rule) => Math.Round(Unrounded, Theirs.Scale, rule) == Theirs;

    // A spreadsheet holds 15 significant digits, so any beyond those say nothing.
    private bool AgreesWith(Figure? figure) => figure?.Value is { } value
        && (Decimals.RoundCalculated(value, Theirs.Scale) == Theirs || Math.Abs(value - Theirs) <= Math.Abs(Theirs) * 1e-13m);

    private static Outcome<Comparison> OfLine(Book book, Row row, decimal theirs) =>
        Worksheet.FindLine(book, row["worksheet"] ?? "", row["period"] ?? "", row["line"] ?? "")
            .Map(line => new Comparison(row, theirs, line.Period, line.In, line));

    private static Outcome<Comparison> OfEntries(Book book, Row row, decimal theirs) =>
        EntryTotal.Read(book, row["line"] ?? "", row["period"] ?? "").Map(total => new Comparison(row, theirs, total.Period, total.In, total.In(book)));
}
