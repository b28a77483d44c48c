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
    public string? Rounding => !Differs ? null
        : Math.Round(Unrounded, Theirs.Scale, MidpointRounding.ToEven) == Theirs ? "The workbook rounds a half to even, or rounds once where the ledger rounds twice."
        : Math.Round(Unrounded, Theirs.Scale, MidpointRounding.ToZero) == Theirs ? "The workbook cuts off digits where the ledger rounds."
        : Math.Round(Unrounded, Theirs.Scale, Unrounded < 0 ? MidpointRounding.ToNegativeInfinity : MidpointRounding.ToPositiveInfinity) == Theirs ? "The workbook rounds up where the ledger rounds to the nearest."
        : null;

    private decimal Unrounded => Ours is Line { Formula: Operation { Operator: Operator.Round } round } ? round.Operands[0].Amount : Ours.Amount;

    public bool AgreesIn(Book book) => AgreesWith(Find(book));

    internal static Outcome<Comparison> Read(Book book, Row row) => Decimals.Parse(row["value"] ?? "").At("value").Then(theirs => Names.Same(row["worksheet"]?.Trim(), Entries)
        ? Total(book, row, theirs)
        : Worksheet.FindLine(book, row["worksheet"] ?? "", row["period"] ?? "", row["line"] ?? "").Map(line => new Comparison(row, theirs, line.Period, line.In, line)));

    // A spreadsheet holds 15 significant digits, so any beyond those say nothing.
    private bool AgreesWith(Figure? figure) => figure?.Value is { } value
        && (Decimals.RoundCalculated(value, Theirs.Scale) == Theirs || Math.Abs(value - Theirs) <= Math.Abs(Theirs) * 1e-13m);

    private static Outcome<Comparison> Total(Book book, Row row, decimal theirs)
    {
        var (line, period) = ((row["line"] ?? "").Split(':', 2), row["period"] ?? "");
        var totals = book.Mechanism.EntryTypes.SelectMany(type => type.Values.Where(field => field.Number is not null).Select(field => Tuple.Create(type, field)));
        var length = period.Contains('Q', StringComparison.OrdinalIgnoreCase) ? PeriodLength.Quarter : period.Contains('-') ? PeriodLength.Month : PeriodLength.Year;
        return Names.Find("total", line[0], totals, total => $"{total.Item1.Name}.{total.Item2.Name}").Then(total => Period.Parse(length, period).Map(span =>
        {
            var (type, field) = total;
            return new Comparison(row, theirs, span, Find, Find(book));

            Figure Find(Book from) => span.First.Through(span.Last).SelectMany(month => from.Entries.Of(type, month))
                .Where(entry => line is not [_, var name] || type.Keys.Any(key => Names.Same(key.Text(entry), key.Spelling?.Invoke(from, name.Trim()) ?? name.Trim()))).ToList() is [_, ..] entries
                ? Sum(entries, entry => entry.Input(field.Name))
                : new MissingFigure(new(type.Name, span.First, line is [_, var key] ? [new("key", key)] : []));
        }));
    }
}
