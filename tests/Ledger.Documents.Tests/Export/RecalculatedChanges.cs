namespace Ledger.Documents.Tests.Export;

/// <summary>The workbooks of months that are not routine, which LibreOffice calculates.</summary>
internal static class RecalculatedChanges
{
    public static Book Ordered =>
        field ??= Quarters
            .Book.FileAt("2024-Q3", 0.005m)
            .FileAt("2024-Q4", 0.008m)
            .TryDecide("modified", "energy.rate=0.006", "2024-11", forgo: true)
            .Value.Post(
                "adjustment-ordered 2024-10 balance=energy; reference=Order 12/A; docket=24-114; amount=-48000; "
                    + "interestFrom=2024-02; annualPercent=6; months=24",
                "adjustment-ordered 2024-10 balance=energy; reference=Plain; amount=-5",
                "revenue-unbilled 2024-12 balance=energy; amount=120"
            )
            .FileInterim("2025-Q1", "2025-03");

    public static IEnumerable<Trial> All()
    {
        var empire = Demo("empire")
            .Post("shared-cost-incurred 2026-09 program=portal; cycle=2; amount=1000.01; basis=sales");
        var maui = Demo("maui").Post("setting-changed 2026-05 name=risk-sharing.percent; value=0.5");
        return
        [
            Trial(Ordered, "rate", "2025-Q2"),
            Trial(Ordered, "interim-rate", "2025-03"),
            Trial(Ordered, "balance", "2024-12"),
            Trial(empire, "interim-rate", "2026-02"),
            Trial(empire, "balance-by-cycle", "2026-11"),
            Trial(empire, "rate-by-cycle", "2027"),
            Trial(maui, "year-to-date", "2026-08"),
        ];

        static Trial Trial(Book book, string sheet, string period) =>
            Recalculated.Of("not routine", book.Page(sheet, period), book.Start);
    }
}
