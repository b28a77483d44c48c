using Ledger.Domain.YearEnd;
using static Ledger.Documents.Export.YearEnd.PackCell;
using static Ledger.Documents.Export.YearEnd.PackTable;

namespace Ledger.Documents.Export.YearEnd;

/// <summary>The pack's tables of what stands behind the balances.</summary>
internal static class SupportTables
{
    public static PackTable Books(Pack pack)
    {
        var table = new PackTable(
            "Books",
            "Books",
            "The head hash vouches for every event through its version. Each can be checked against an export.",
            ByBook,
            new("Version", 7),
            new("Which", 38),
            new("Head hash", 55)
        );
        foreach (var year in pack.Books)
        {
            table.Add(
                year.Book.Id,
                $"{year.Book.Version}",
                $"As it stands in this pack, for {year.Range.Span}",
                year.Book.Head
            );
            if (year.Close is { } closed)
            {
                table.Add(
                    year.Book.Id,
                    $"{closed.Version}",
                    $"As it stood when {closed.Month.Iso} was closed by {closed.Envelope.WhoAndWhen}",
                    closed.Head
                );
            }

            if (year.Book.Closings is { Audit: { } audit } closings && closings.IsAudited(year.Range.First))
            {
                table.Add(
                    year.Book.Id,
                    $"{audit.Envelope.Version}",
                    $"Audited through {audit.Through.Iso}; locked by {audit.Envelope.WhoAndWhen}",
                    audit.Envelope.Hash
                );
            }
        }

        return table;
    }

    public static PackTable Corrections(Pack pack)
    {
        var table = new PackTable(
            "Corrections",
            "Corrections booked",
            "They add up to the columns Corrections and Brought in. Prior period is the part that belongs to an "
                + "earlier fiscal year or to an audited month.",
            ByBook,
            new("Balance", 11),
            new("Booked in", 8),
            new("What and why", 46),
            Dollars("Amount", 12),
            Dollars("Prior period", 12)
        );
        foreach (
            var (year, (month, cause, prior)) in from year in pack.Books
            from correction in year.Booked.Corrections
            select (year, correction)
        )
        {
            table.Add(year.Book.Id, year.TitleOf(cause.Balance), month.Iso, cause.InWords, cause.Amount, prior);
        }

        return table;
    }

    /// <summary>Each account's totals, and the journal lines that they are worked out from.</summary>
    public static (PackTable Accounts, PackTable Lines) Journals(Pack pack)
    {
        var accounts = new PackTable(
            "Accounts",
            "Debits and credits by account",
            "From the journals, which the workbook lists.",
            ByBook,
            new("Account", 12),
            new("Description", 36),
            Dollars("Debits", 16),
            Dollars("Credits", 16)
        );
        var lines = new PackTable(
            "Journals",
            "Journal lines",
            "By book and account. A month that was reopened is here once, whole.",
            ByBook,
            new("Account", 0),
            new("Month", 0),
            new("Balance", 0),
            new("Description", 0),
            Dollars("Debit", 0),
            Dollars("Credit", 0)
        );
        foreach (var year in pack.Books)
        {
            var booked = from journal in year.Journals from line in journal.Whole select (journal.Month, Line: line);
            foreach (
                var account in booked
                    .GroupBy(item => item.Line.Account)
                    .OrderBy(account => account.Key, StringComparer.Ordinal)
            )
            {
                var first = lines.Next;
                foreach (var (month, line) in account)
                {
                    lines.Add(
                        year.Book.Id,
                        line.Account,
                        month.Iso,
                        line.Balance,
                        line.Description,
                        line.Debit,
                        line.Credit
                    );
                }

                accounts.Add(
                    year.Book.Id,
                    account.Key,
                    string.Join("; ", account.Select(item => item.Line.Description).Distinct()),
                    Total('F'),
                    Total('G')
                );

                PackCell Total(char column) =>
                    Live(
                        $"SUM({lines.Name}!{column}{first}:{column}{lines.Next - 1})",
                        lines.Sum(column, first).Amount
                    );
            }
        }

        if (accounts.Rows.Count > 0)
        {
            accounts.AddTotal("", "Total", "", accounts.Sum('D'), accounts.Sum('E'));
        }

        return (accounts, lines);
    }

    public static PackTable TieOuts(Pack pack)
    {
        var table = new PackTable(
            "Tie-out",
            "Tie-out to the general ledger",
            "Debits are positive.",
            ByBook,
            new("Account", 11),
            new("At", 11),
            Dollars("As booked", 15),
            Dollars("General ledger", 15),
            Dollars("Difference", 15),
            new("Status", 13)
        );
        foreach (var (year, tie) in from year in pack.Books from tie in year.TieOuts select (year, tie))
        {
            table.Add(
                year.Book.Id,
                tie.Account,
                tie.Month.LastDay.Iso,
                tie.Booked,
                tie.GeneralLedger,
                tie.Difference is null ? "" : Live($"E{table.Next}-D{table.Next}", tie.Difference),
                tie.Status.Replace('-', ' ')
            );
        }

        return table;
    }

    public static PackTable Estimates(Pack pack)
    {
        var table = new PackTable(
            "Estimates",
            "Estimates in the closing balances",
            "Those that were open when the last month closed, or are open now.",
            ByBook,
            new("Entry", 32),
            new("Values", 20),
            new("Posted", 22),
            new("Now", 12)
        );
        foreach (
            var (year, (estimate, isOpen)) in from year in pack.Books
            from estimate in year.Estimates
            select (year, estimate)
        )
        {
            table.Add(
                year.Book.Id,
                estimate.Description,
                estimate.ValueText,
                estimate.Envelope.WhoAndWhen,
                isOpen ? "still open" : "replaced or confirmed"
            );
        }

        return table;
    }

    public static PackTable Orders(Pack pack)
    {
        var table = new PackTable(
            "Orders",
            "Orders",
            "Those dated in the year, and earlier ones whose term runs into it, as they now stand.",
            ByBook,
            new("Month", 7),
            new("Order", 26),
            new("Balance", 10),
            new("Term", 10),
            Dollars("Ordered", 12),
            Dollars("With interest", 12),
            Dollars("Not yet in a filed rate", 12)
        );
        foreach (var (year, schedule) in from year in pack.Books from schedule in year.Orders select (year, schedule))
        {
            var order = schedule.Order;
            var term = order.Recovery is var (first, count) ? $"{count} months from {first.Iso}" : "";
            table.Add(
                year.Book.Id,
                order.Month.Iso,
                $"{order.Title} ({order.Kind})",
                schedule.Balance.Title,
                term,
                order.Amount,
                schedule.Total.Value,
                schedule.Left
            );
        }

        return table;
    }

    public static PackTable Filings(Pack pack)
    {
        var table = new PackTable(
            "Filings",
            "Filings",
            "Those whose rates were for any month of the year.",
            ByBook,
            new("No.", 4),
            new("Filing", 23),
            new("Rates as filed", 41),
            new("Status", 8),
            new("Prepared by", 12),
            new("Approved by", 12)
        );
        foreach (var (year, filing) in from year in pack.Books from filing in year.Filings select (year, filing))
        {
            var rates = filing.Rates.Select(rate => $"{rate.Title}: {rate.Unit.WithSymbol(filing.Frozen(rate))}");
            var decided = filing.Decision is { } decision ? $"; {decision.InWords}" : "";
            table.Add(
                year.Book.Id,
                $"{filing.Id}",
                $"{filing.Title}, billed from {filing.FiledFrom.Iso}{decided}",
                string.Join("\n", rates),
                filing.StatusName,
                filing.Drafted.Envelope.Actor,
                filing.Approved!.Envelope.Actor
            );
        }

        return table;
    }
}
