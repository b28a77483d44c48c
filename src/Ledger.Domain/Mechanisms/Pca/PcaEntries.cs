namespace Ledger.Domain.Mechanisms.Pca;

public abstract record Sales(YearMonth Month, string? Class, decimal Kwh) : Entry(Month)
{
    protected static EntryType Describe<T>(
        string name,
        string title,
        Cadence cadence,
        Func<YearMonth, string?, decimal, T> create
    )
        where T : Sales =>
        EntryType
            .Of(name, title, cadence, row => create(row.Month, row.OptionalText("class"), row.Number("kwh")))
            .OptionalKey("class", entry => entry.Class)
            .Number("kwh", entry => entry.Kwh, Unit.Kwh);
}

public sealed record SalesRecorded(YearMonth Month, string? Class, decimal Kwh) : Sales(Month, Class, Kwh)
{
    public static readonly EntryType Descriptor = Describe("sales-recorded", "Sales", Cadence.Actual, (m, c, kwh) =>
        new SalesRecorded(m, c, kwh)
    );
}

public sealed record SalesForecast(YearMonth Month, string? Class, decimal Kwh) : Sales(Month, Class, Kwh)
{
    public static readonly EntryType Descriptor = Describe(
        "sales-forecast",
        "Sales forecast",
        Cadence.Forecast,
        (m, c, kwh) => new SalesForecast(m, c, kwh)
    );
}

/// <summary>Revenue on a credit account is a positive amount too.</summary>
public abstract record Cost(YearMonth Month, string Account, string? Reference, decimal Amount) : Entry(Month)
{
    protected static EntryType Describe<T>(
        string name,
        string title,
        Cadence cadence,
        Func<YearMonth, string, string?, decimal, T> create
    )
        where T : Cost =>
        EntryType
            .Of(name, title, cadence, row =>
                create(row.Month, row.Text("account"), row.OptionalText("reference"), row.Number("amount"))
            )
            .Key(
                "account",
                entry => entry.Account,
                choices: (book, month) => PcaMechanism.Accounts(book.Settings, month).Select(item => item.Account),
                spelling: (book, given) => PcaMechanism.Account(book.Settings, given)
            )
            .OptionalKey("reference", entry => entry.Reference)
            .Money("amount", entry => entry.Amount);
}

public sealed record CostIncurred(YearMonth Month, string Account, string? Reference, decimal Amount)
    : Cost(Month, Account, Reference, Amount)
{
    public static readonly EntryType Descriptor = Describe(
        "cost-incurred",
        "Power cost",
        Cadence.Actual,
        (m, account, reference, amount) => new CostIncurred(m, account, reference, amount)
    );
}

public sealed record CostForecast(YearMonth Month, string Account, string? Reference, decimal Amount)
    : Cost(Month, Account, Reference, Amount)
{
    public static readonly EntryType Descriptor = Describe(
        "cost-forecast",
        "Power cost forecast",
        Cadence.Forecast,
        (m, account, reference, amount) => new CostForecast(m, account, reference, amount)
    );
}

public sealed record RevenueBilled(YearMonth Month, string Component, string? Class, decimal Amount) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<RevenueBilled>("revenue-billed", "Revenue billed", Cadence.Actual, row =>
            new(row.Month, row.Text("component"), row.OptionalText("class"), row.Number("amount"))
        )
        .Key("component", entry => entry.Component, (book, month) => book.Settings.List(PcaMechanism.Components, month))
        .OptionalKey("class", entry => entry.Class)
        .Money("amount", entry => entry.Amount, Behaviour.Erratic);
}

public sealed record RateSmoothed(YearMonth Month, string Component, decimal Amount) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<RateSmoothed>("rate-smoothed", "Rate smoothing", Cadence.Occasional, row =>
            new(row.Month, row.Text("component"), row.Number("amount"))
        )
        .Key("component", entry => entry.Component, (book, month) => book.Settings.List(PcaMechanism.Components, month))
        .Money("amount", entry => entry.Amount, Behaviour.Erratic)
        .Rule("month", (entry, book) => entry.MonthFault(book));

    /// <summary>In a later month it smooths only an interim rate, so there must be a sign that one is meant.</summary>
    private string? MonthFault(Book book)
    {
        var first = new Period(PeriodLength.Quarter, Month).First;
        return
            Month == first
            || !book.In<SettingChanged>(Month).IsEmpty
            || book.Filings.All.Any(filing => filing.Drafted.Interim == true && filing.Effective == Month)
            ? null
            : $"Date it in the first month of the quarter, {first.Iso}. To smooth an interim rate, "
                + "first draft its filing.";
    }
}
