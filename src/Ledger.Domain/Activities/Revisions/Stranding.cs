using Ledger.Domain.Balances;
using Ledger.Domain.Filings;
using Ledger.Domain.Postings;

namespace Ledger.Domain.Revisions;

/// <summary>What a book holds that a revised text would no longer account for, or would give another meaning.</summary>
internal static class Stranding
{
    /// <summary>
    /// Each step relies on those before it: a book with a stranded entry or filing cannot be calculated.
    /// </summary>
    public static List<Fault> Of(Book before, Book after)
    {
        List<Fault> faults =
        [
            .. Entries(before, after),
            .. Settings(after),
            .. Filings(before, after),
            .. Balances(before, after),
        ];
        return faults.Count > 0
            ? faults
            :
            [
                .. SettingRules
                    .Check(after)
                    .Select(fault => fault.Line is null ? fault with { Place = "A setting of the revision" } : fault),
                .. PostingRules
                    .Stranded(before, after, "The revision does")
                    .Select(item => item.Fault)
                    .Take(Limits.FaultsListed),
            ];
    }

    private static IEnumerable<Fault> Entries(Book before, Book after) =>
        from entries in before.Entries.All.OfType<RiderEntry>().GroupBy(entry => entry.Type)
        let type = after.Mechanism.EntryTypeNamed(entries.Key.Name)
        let stranded = entries
            .Select(entry => (Entry: entry, Cause: Misfit(entry, type)))
            .Where(item => item.Cause is not null)
            .ToList()
        where stranded.Count > 0
        let others = stranded.Count > 1 ? $" and {stranded.Count - 1:N0} more like it" : ""
        select new Fault($"The revision would strand {stranded[0].Entry.Description}{others}: {stranded[0].Cause}.");

    private static string? Misfit(RiderEntry entry, EntryType? type)
    {
        if (type is null)
        {
            return "the rider has no such entry type. Keep the type, or withdraw its entries first";
        }

        var changed = entry.Type.Values.FirstOrDefault(field =>
            type.Field(field.Name) is { } now && !Names.Same(now.Unit.Symbol, field.Unit.Symbol)
        );
        return entry.Misfit(type)
            ?? (
                changed is null
                    ? null
                    : $"the unit of {changed.Name} would change from '{changed.Unit.Symbol}' to "
                        + $"'{type.Field(changed.Name)!.Unit.Symbol}'"
            );
    }

    private static IEnumerable<Fault> Settings(Book after) =>
        from name in after.Settings.Names
        from dated in after.Settings.History(name)
        let read = SettingRules.Read(after.Mechanism, name, dated.Value.Text, [])
        where read.IsRefused
        select dated.Origin is Entry entry
            ? new Fault($"The revision would strand {entry.Description}: {read.Refusal!.Message} Withdraw it first.")
            : new Fault(
                $"The book's value no longer fits: {read.Refusal!.Message} Give a new one with the revision.",
                Field: name
            );

    private static IEnumerable<Fault> Filings(Book before, Book after)
    {
        var elsewhere = before.All<FigureFiled>().ToLookup(entry => entry.Worksheet);
        foreach (var sheet in before.Rider.FiledSheets)
        {
            var filings = before.Filings.All.Where(filing => filing.Sheet == sheet).ToList();
            var inForce = filings
                .Where(filing => filing.Approved is not null)
                .SelectMany(filing => filing.Terms)
                .Concat(elsewhere[sheet.Name].Select(entry => sheet.Find(entry.Line)).OfType<Term>())
                .Distinct()
                .ToList();
            var now = after.Rider.FiledSheets.FirstOrDefault(other => other.Name == sheet.Name);
            if (
                filings.Count + inForce.Count > 0
                && (now is null || (now.Periodicity, now.BillingLag) != (sheet.Periodicity, sheet.BillingLag))
            )
            {
                var change = now is null
                    ? "must stay a worksheet with filed lines"
                    : "keeps its periods and billing months";
                yield return new(
                    $"The revision would strand the filings of '{sheet.Name}'. "
                        + $"A worksheet that has been filed {change}."
                );
                continue;
            }

            foreach (var term in inForce.Where(term => !Keeps(term, now!.Find(term.Id))))
            {
                yield return new(
                    $"The revision would strand what was filed for {sheet.Name}.{term.Id}. It must stay a "
                        + $"{(term.FiledAs == FiledAs.AmendableRate ? "billed" : "filed")} line, in the same unit."
                );
            }
        }
    }

    private static bool Keeps(Term filed, Term? now) =>
        now is not null
        && Names.Same(now.Unit.Symbol, filed.Unit.Symbol)
        && (now.FiledAs == filed.FiledAs || now.FiledAs == FiledAs.AmendableRate);

    private static IEnumerable<Fault> Balances(Book before, Book after) =>
        from balance in before.Rider.Balances.All
        where !after.Rider.Balances.Ids.Contains(balance.Id) && IsInUse(before, balance)
        select new Fault(
            $"The revision would strand the balance '{balance.Id}', which has figures. Keep it; "
                + "it can be written off with an adjustment-ordered."
        );

    private static bool IsInUse(Book book, Balance balance) =>
        book.Closes.Any(closed => closed.ClosingOf(balance.Id) is not null)
        || book.Start.Through(book.LastMonth)
            .Any(month =>
                new[] { balance.Opening, balance.Allowed, balance.Billed, balance.Adjustments }.Any(term =>
                    term[month].Amount != 0
                )
            );
}
