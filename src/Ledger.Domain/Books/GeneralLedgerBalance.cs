namespace Ledger.Domain.Entries;

/// <summary>What the general ledger holds for this book in one account at a month's end, debits positive.</summary>
internal sealed record GeneralLedgerBalance(YearMonth Month, string Account, decimal Amount) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<GeneralLedgerBalance>("general-ledger-balance", "General ledger balance", Cadence.Occasional, row =>
            new(row.Month, row.Text("account"), row.Number("amount"))
        )
        .Key("account", entry => entry.Account)
        .Money("amount", entry => entry.Amount, Behaviour.Erratic)
        .NeverEarly();
}
