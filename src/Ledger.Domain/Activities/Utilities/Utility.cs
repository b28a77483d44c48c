namespace Ledger.Domain.Utilities;

/// <summary>
/// A column of the general ledger's file: one of <see cref="Fields"/>, or the same text in every row.
/// </summary>
internal sealed record JournalColumn(string Header, string? Field = null, string? Text = null)
{
    public static readonly string[] Fields =
    [
        "date",
        "usDate",
        "month",
        "book",
        "bookName",
        "balance",
        "account",
        "description",
        "debit",
        "credit",
        "amount",
        "catchUp",
        "status",
        "version",
    ];

    public static readonly IReadOnlyList<JournalColumn> Usual =
    [
        .. Fields.Except(["usDate", "month", "bookName", "amount"]).Select(field => new JournalColumn(field, field)),
    ];

    public IEnumerable<Fault> Faults(string place) =>
        Refusal.FaultsOf([
            Names.Text(Header).At($"{place}.header").Refusal,
            (Field, Text) switch
            {
                ({ } field, null) => Names.Choose("field", field, Fields).At($"{place}.field").Refusal,
                (null, { } text) => text.Length == 0 ? null : Names.Text(text).At($"{place}.text").Refusal,
                _ => Refusal.Invalid("Give either a field or a text.", place),
            },
        ]);
}

/// <summary>A group of books, with its base rates and the layout of its journal.</summary>
internal sealed record Utility(
    string Id,
    string Name,
    IReadOnlyList<string> Books,
    IReadOnlyList<BaseRate> BaseRates,
    IReadOnlyList<JournalColumn> JournalColumns
)
{
    private const int MostBaseRates = 2_000;

    /// <summary>Itself, or every fault. A book in two utilities would reach the general ledger twice.</summary>
    public Outcome<Utility> Checked(IReadOnlyCollection<string> knownBooks, IEnumerable<Utility> others)
    {
        if (
            Books.Count > Limits.ListLength
            || JournalColumns.Count > Limits.ListLength
            || BaseRates.Count > MostBaseRates
        )
        {
            return Refusal.TooLarge(
                $"A utility takes at most {Limits.ListLength} books and columns, and {MostBaseRates:N0} base rates."
            );
        }

        List<Fault> faults =
        [
            .. Refusal.FaultsOf([Names.Id(Id).At("id").Refusal, Names.Text(Name).At("name").Refusal]),
            .. Books.Select(BookFault).OfType<string>().Distinct().Select(cause => new Fault(cause, Field: "books")),
            .. BaseRates.SelectMany((rate, i) => rate.Faults($"baseRates[{i}]")),
            .. from rate in BaseRates
            group rate by (rate.Schedule.ToUpperInvariant(), rate.From) into alike
            where alike.Count() > 1
            select new Fault(
                $"Schedule {alike.First().Schedule} has two sets of rates from {alike.Key.From.Iso}.",
                Field: "baseRates"
            ),
            .. JournalColumns.SelectMany((column, i) => column.Faults($"journalColumns[{i}]")),
        ];
        return faults.Count > 0 ? Refusal.Invalid(faults) : this with { Name = Name.Trim() };

        string? BookFault(string book) =>
            book switch
            {
                _ when !knownBooks.Contains(book) => $"There is no book {Names.Quote(book)}.",
                _ when Books.Count(listed => listed == book) > 1 => $"'{book}' is listed twice.",
                _ when others.FirstOrDefault(other => other.Books.Contains(book)) is { } owner =>
                    $"Book '{book}' belongs to utility '{owner.Id}'. Take it out there first.",
                _ => null,
            };
    }

    /// <summary>Each schedule's rates as they stand in a month.</summary>
    public List<BaseRate> BaseRatesIn(YearMonth month) =>
        [
            .. BaseRates
                .Where(rate => rate.From <= month)
                .GroupBy(rate => rate.Schedule, (_, rates) => rates.MaxBy(rate => rate.From)!, Names.Comparer),
        ];
}
