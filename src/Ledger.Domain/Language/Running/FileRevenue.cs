using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>Holds posted revenue against what the file's outlook says the rate in force would bill.</summary>
internal sealed class FileRevenue(CheckedRider file, RiderTerms terms)
{
    // An outlook's formula may rest on forecast sales.
    private const decimal Tolerance = 0.25m;

    public IEnumerable<Warning> Mismatches(YearMonth month) =>
        from standIn in month < terms.Book.Start || month > terms.Book.End ? [] : file.StandIns
        where standIn.Formula.ReadsRateInForce && standIn.Field.Field.Kind == FieldKind.Money
        from warning in Mismatches(standIn, month)
        select warning;

    private IEnumerable<Warning> Mismatches(CheckedStandIn standIn, YearMonth month)
    {
        var (type, field, spread) = (standIn.Field.Type, standIn.Field.Field, standIn.Formula.Spread);
        var posted = terms
            .Book.Entries.Of(type, month)
            .ToLookup(
                entry => string.Concat(spread.Lists.Select(list => $"{type.Field(list.Name)!.Text(entry)}.")),
                Names.Comparer
            );
        return from instance in spread.Instances
            let entries = posted[spread.Prefix(instance)].ToList()
            where entries.Count > 0
            let warning = RevenueCheck.Mismatch(
                $"{spread.Titled(field.Label ?? field.Name, instance)} for {month.Iso}",
                Sum(entries, entry => entry.Input(field.Name)),
                file.Budget.Run(standIn.Formula, new(terms, new(Periodicity.Monthly, month)), spread.Chosen(instance)),
                Tolerance
            )
            where warning is not null
            select warning;
    }
}
