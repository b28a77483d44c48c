using Ledger.Domain.Billing;

namespace Ledger.Domain.Language;

/// <summary>A file's charges, after any of the mechanism that it extends.</summary>
internal sealed class FileBill(CheckedRider file, RiderTerms terms, IBillRule? extended) : IBillRule
{
    private static readonly Usage WholeBill = new("", "", new("bill", 0));

    public IReadOnlyList<Usage> Usages => [.. (extended?.Usages ?? []).UnionBy(file.Usages, usage => usage.Name)];

    public Outcome<Bill> Charge(MeterRead read)
    {
        if (file.Charges.Count == 0)
        {
            return extended?.Charge(read) ?? Refusal.Invalid("This rider states no bill. Add one to it in a revision.");
        }

        var amounts = file.Charges.ConvertAll(charge => AmountOf(charge, read));
        var lacked = Trace
            .Beneath(amounts, figure => figure is not Line)
            .OfType<NotGiven>()
            .Select(quantity => quantity.Name)
            .ToHashSet();
        if (lacked.Count > 0)
        {
            return Refusal.Invalid(
                file.Usages.Where(usage => lacked.Contains(usage.Name))
                    .Select(usage => new Fault($"{usage.Label} is required. A blank is not zero.", Field: usage.Name))
            );
        }

        var own = Bill.SumOf([.. file.Charges.Zip(amounts, (charge, amount) => Part(charge, amount, read))]);
        return extended
            ?.Charge(read)
            .Map(bill => bill with { Charge = bill.Charge + own.Charge, Parts = [.. bill.Parts, .. own.Parts] })
            ?? own;
    }

    /// <summary>
    /// What a line is multiplied by, in a product that may then be rounded or turned from cents or a percent.
    /// </summary>
    private static Figure? FactorBeside(Line rate, Figure amount) =>
        amount switch
        {
            Operation { Operator: Operator.Round or Operator.Divide, Operands: [var inner, var by] }
                when by == CentPlaces || by is Constant { Value: 100 } => FactorBeside(rate, inner),
            Operation { Operator: Operator.Multiply, Operands: var factors } when factors.Contains(rate) =>
                factors.First(factor => factor != rate),
            _ => null,
        };

    private Figure AmountOf(CheckedCharge charge, MeterRead read)
    {
        var firstBilled = charge.Formula.IsProrated ? read.From.ToYearMonth() : read.BillingMonth;
        var items = file.BillList is { } list ? new Spread([list]).Chosen(list.IndexOf(read.Class!)) : Frame.NoItems;
        return firstBilled > terms.Book.End
            ? Zero
            : file.Budget.Run(
                charge.Formula,
                new(terms, new(Periodicity.Monthly, read.BillingMonth)) { Read = read },
                items
            );
    }

    /// <summary>Any charge but a quantity times one line is shown at the rate that it comes to.</summary>
    private BillPart Part(CheckedCharge charge, Figure amount, MeterRead read)
    {
        var (usage, quantity) =
            charge.Usages is [var only] && read.Quantities.GetValueOrDefault(only.Name) is not 0 and var given
                ? (only, given)
                : (WholeBill, 1);
        List<Line> lines =
        [
            .. Trace
                .Beneath([amount], figure => figure is not Line)
                .SelectMany(figure => (figure as Operation)?.Deciding ?? [])
                .OfType<Line>(),
        ];
        if (lines is [var rate] && charge.Usages is [var first, ..] && FactorBeside(rate, amount) is { } priced)
        {
            return new(charge.Label, priced.Amount, first.Unit, rate, Cents(amount));
        }

        var unlisted = new Sheet(terms.Book, "bill", "Bill", Periodicity.Monthly, SheetKind.Workings).Section(
            charge.Label,
            ""
        );
        var average = unlisted.Add("rate", charge.Label, new($"$/{usage.Unit.Symbol}", 5), _ =>
            Math.Round((amount / quantity).Amount, Limits.Places)
        );
        return new(charge.Label, quantity, usage.Unit, average[read.BillingMonth], Cents(amount)) { PricedAt = lines };
    }
}
