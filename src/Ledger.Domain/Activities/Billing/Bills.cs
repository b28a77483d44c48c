namespace Ledger.Domain.Billing;

/// <summary>Prices a customer's usage at the rates in force.</summary>
public static class Bills
{
    /// <summary>
    /// <paramref name="given"/> holds <c>from</c>, <c>to</c>, usage, and perhaps <c>class</c> or <c>schedule</c>.
    /// </summary>
    public static Outcome<Bill> Calculate(Book book, IReadOnlyDictionary<string, string> given)
    {
        var request = new BillRequest(book, new("", given));
        return request
            .Read()
            .Then(read =>
                Price(book, read).Map(bill => bill with { Warnings = [.. bill.Warnings, .. request.Warnings(read)] })
            );
    }

    /// <summary>The charge to a typical customer of the first class, for every day of a month.</summary>
    public static Outcome<Bill> Typical(Book book, YearMonth month) => Typical(book, month, atOneRate: false);

    /// <summary>Null where the book has no typical customer, or no rate for the month.</summary>
    internal static decimal? TypicalCharge(Book book, YearMonth month) =>
        Typical(book, month) is { IsRefused: false } bill ? bill.Value.Charge.Value : null;

    /// <summary>
    /// With <paramref name="atOneRate"/>, a rate that takes effect on a day is billed for the whole month.
    /// </summary>
    internal static Outcome<Bill> Typical(Book book, YearMonth month, bool atOneRate)
    {
        var quantities =
            from usage in book.Rider.Billing.Usages
            let quantity = book.Settings.Number($"typical-bill.{usage.Name}", month).Value
            where quantity is not null
            select (usage.Name, quantity.Value);
        var firstClass = book.Mechanism.ClassesIn(book.Settings, month).FirstOrDefault();

        // The day of the second meter read is not billed, so that read falls on the first of the next month.
        return Price(
            book,
            new(month.FirstDay, (month + 1).FirstDay, firstClass, null, quantities.ToDictionary())
            {
                BillingMonth = month,
                IgnoresDays = atOneRate,
            }
        );
    }

    /// <summary>
    /// A whole month at that month's rates. Usage that the rider does not bill is passed over, and any that is not
    /// given is the book's typical.
    /// </summary>
    internal static Outcome<Bill> ForMonth(Book book, YearMonth month, IReadOnlyDictionary<string, string?> given)
    {
        var usage = book.Rider.Billing.Usages.Select(known =>
            (
                known.Name,
                given.GetValueOrDefault(known.Name)
                    ?? Decimals.Text(book.Settings.Number($"typical-bill.{known.Name}", month).Value)
            )
        );
        (string Name, string? Text)[] cells =
        [
            ("from", month.FirstDay.Iso),
            ("to", month.LastDay.Iso),
            ("schedule", given["schedule"]),
            ("class", given["class"]),
            .. usage,
        ];
        return new BillRequest(book, new("", cells.ToDictionary(cell => cell.Name, cell => cell.Text ?? "")))
            .Read()
            .Then(read =>
                Price(book, read with { To = (month + 1).FirstDay, BillingMonth = month, IgnoresDays = true })
            );
    }

    private static Outcome<Bill> Price(Book book, MeterRead read) =>
        book
            .Rider.Billing.Charge(read)
            .Then<Bill>(bill =>
                bill.Charge.Gap is null
                    ? bill with
                    {
                        Warnings =
                        [
                            .. bill.Warnings,
                            .. Caveat.Warnings(Trace.Caveats([bill.Charge])),
                            .. BeforeStart(book, bill),
                            .. book.Filings.Cautions.On(bill.Parts.SelectMany(part => part.PricedAt)),
                        ],
                    }
                    : Refusal.Of(Trace.Gaps([bill.Charge]))
            );

    private static IEnumerable<Warning> BeforeStart(Book book, Bill bill) =>
        bill
            .Parts.SelectMany(part => part.PricedAt)
            .Where(rate => rate.Month < book.Start && rate.Value == 0)
            .Select(rate => new Warning(
                "before-start",
                $"{rate.Month.Iso} is before the book's start and is billed at 0. "
                    + "Post that month's rate as a figure-filed entry."
            ))
            .Distinct();
}
