using Ledger.Domain.Analysis;

namespace Ledger.Documents.Tests.Export;

/// <summary>The workbooks of rider files that LibreOffice calculates.</summary>
internal static class RecalculatedRiders
{
    /// <summary>Its title, labels, headings, citation, unit and warning all look like formulas or markup.</summary>
    public static Book HostileBook =>
        field ??= OpenOn(
                """
                rider hostile "HOSTILE"
                list é "HOSTILE" = r1c1, a1, 54500
                actual true "HOSTILE" by é
                  r "HOSTILE" in @<b>
                worksheet inputs "HOSTILE" monthly
                section "HOSTILE" for é per "HOSTILE"
                  billed c "HOSTILE" in @<b> = true.r
                  warn "HOSTILE" when c > 0
                worksheet a-worksheet-whose-name-is-longer-than-excel-allows "HOSTILE" monthly
                  a1 "HOSTILE" = sum(inputs.c over é)
                """.Replace("HOSTILE", Papers.Hostile.Replace("\"", "\"\""))
            )
            .Post("true 2024-01 é=r1c1; r=1", "true 2024-01 é=a1; r=2", "true 2024-01 é=54500; r=4");

    public static IEnumerable<Trial> All() =>
        [
            .. Recalculated.Demos(LibraryIds),
            Recalculated.Change(
                "capped-decoupling",
                "rate",
                "2025",
                new() { Scales = [new("class-billed", "base", -9, "2024-01", "2025-12")] }
            ),
            Recalculated.Change(
                "indexed-fuel",
                "rate",
                "2026-11",
                new() { Scales = [new("index-published", "price", 80, "2025-06", "2026-09")] }
            ),
            Recalculated.Change(
                "storm-surcharge",
                "rate",
                "2026-09",
                new Scenario { Scales = [new("cost-approved", "amount", 30)] }
            ),
            Recalculated.Of("labels", HostileBook.Rider.Worksheets[1].Pages().Last()),
            .. from seed in Enumerable.Range(1, 12)
            let book = OpenOn(new RandomRider(new(seed)).Sound()).Post(RandomRider.Entries)
            from page in book.Rider.Worksheets[0].Pages().Take(2).TakeLast(1)
            select Recalculated.Of($"written at random {seed}", page, book.Start),
        ];
}
