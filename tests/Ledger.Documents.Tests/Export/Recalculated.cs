using Ledger.Documents.Export;
using Ledger.Domain.Analysis;

namespace Ledger.Documents.Tests.Export;

/// <summary>A workbook, and the page of the book that it should now equal.</summary>
internal sealed record Trial(string Name, OpenedWorkbook Workbook, Worksheet Expected);

/// <summary>Every workbook that the tests have LibreOffice calculate, done once.</summary>
internal static class Recalculated
{
    private static readonly Scenario LeanDearDiesel = new() { Scales = [Diesel("mmbtu", -9), Diesel("cost", 45)] };

    private static readonly Lazy<List<Trial>> Done = new(() =>
    {
        List<Trial> trials =
        [
            .. Demos(DemoIds),
            .. RecalculatedRiders.All(),
            .. RecalculatedChanges.All(),
            .. Changed(),
            .. Methods(),
            .. Oddities(),
            .. Cancelling(),
        ];
        return
        [
            .. trials.Zip(Programs.Recalculate(trials.Select(trial => trial.Workbook)), (trial, calculated) =>
                trial with
                {
                    Workbook = calculated,
                }
            ),
        ];
    });

    public static List<Trial> Named(string prefix)
    {
        var found = Done.Value.FindAll(trial => trial.Name.StartsWith(prefix, StringComparison.Ordinal));
        Assert.NotEmpty(found);
        return found;
    }

    private static Scale Diesel(string field, decimal percent) =>
        new("fuel-burned", field, percent, "2025-02", "2025-09", Pairs("fuel=diesel"));

    public static Trial Of(string name, Worksheet page, YearMonth? from = null) =>
        new($"{name} {page.Sheet.Name} {page.Period}", page.Workbook(from), page);

    public static IEnumerable<Trial> Demos(IEnumerable<string> ids) =>
        ids.Select(Demo)
            .SelectMany(book =>
                book.Rider.Worksheets.SelectMany(sheet =>
                        new[]
                        {
                            Of($"demo {book.Id}", sheet.Pages().Last()),
                            Of($"demo {book.Id} from the start", sheet.Pages().Last(), book.Start),
                        }
                    )
                    .Concat(
                        from filing in book.Filings.All.GroupBy(filing => filing.Sheet, (_, filings) => filings.Last())
                        select new Trial(
                            $"filing {book.Id} {filing.Id}",
                            new(Workpapers.Of(book, filing, "xlsx").Value.Content),
                            book.At(filing.Version).Value.Page(filing.Sheet.Name, $"{filing.Period}")
                        )
                    )
            );

    private static IEnumerable<Trial> Changed() =>
        [
            Change("maui", "year-to-date", "2025-12", LeanDearDiesel),
            Change("maui", "reconciliation", "2026-Q3", LeanDearDiesel),
            Change("maui", "factor", "2026-11", LeanDearDiesel),
            Change(
                "helco",
                "balance",
                "2026-11",
                LeanDearDiesel with
                {
                    Settings = Pairs("risk-sharing.cap=25000; fuel.diesel.deadband-above=900"),
                }
            ),
            Change(
                "helco",
                "factor",
                "2026-11",
                new()
                {
                    Scales = [new("fuel-forecast", "cost", 900, "2026-11", "2026-11")],
                    Settings = Pairs("rate.decimals=2"),
                }
            ),
            Change(
                "coon-rapids",
                "rate",
                "2026-Q4",
                new() { Scales = [new("cost-incurred", "amount", 37, "2025-01", "2026-03")] }
            ),
            Change(
                "empire",
                "rate",
                "2026",
                new()
                {
                    Scales = [new("interest-rate-set", "annualPercent", 50, "2024-01", "2025-06")],
                    Settings = Pairs("net-to-gross=0.65"),
                }
            ),
            Change(
                "madri",
                "factor",
                "2026-11",
                new()
                {
                    Scales =
                    [
                        new("trend-set", "testAmount", 4),
                        new("customers-counted", "customers", -10, "2026-01", "2026-11"),
                    ],
                }
            ),
        ];

    public static Trial Change(string id, string worksheet, string period, Scenario scenario)
    {
        var (book, changed) = (Demo(id), scenario.Apply(Demo(id)).Value);
        var workbook = book.Page(worksheet, period).Workbook(book.Start);
        changed
            .Events.Skip(book.Version)
            .OfType<Entry>()
            .Where(entry => entry is not SettingChanged)
            .ToList()
            .ForEach(workbook.Retype);
        scenario.Settings.ToList().ForEach(setting => workbook.Retype(setting.Key, decimal.Parse(setting.Value)));
        return new($"changed {id} {worksheet}", workbook, changed.Page(worksheet, period));
    }

    // With no filing, each rate feeds back as calculated.
    private static IEnumerable<Trial> Methods() =>
        from settings in new[]
        {
            "deadband.method=average-price",
            "deadband.method=monthly; true-up.method=incremental",
        }
        let book = Open("maui-ecrc", "2024-01", $"{Hawaii}; interest.method=average; interest.compound=false")
            .Post([
                .. Demo("maui").Entries.All.Where(entry => entry is not FigureFiled).Select(entry => entry.ToRow()),
                .. Rows(
                    Month("2024-01")
                        .Through(Month("2026-11"))
                        .Select(month => $"interest-rate-set {month.Iso} annualPercent=4.5")
                ),
            ])
        let read = (LeanDearDiesel with { Settings = Pairs(settings) }).Apply(book).Value
        select Of($"method {settings}", read.Page("factor", "2026-11"), read.Start);

    private static IEnumerable<Trial> Cancelling()
    {
        var orders = Demo("empire")
            .Post(
                "adjustment-ordered 2026-03 balance=residential.oa; reference=A; amount=24980.40",
                "adjustment-ordered 2026-03 balance=residential.oa; reference=B; amount=-24900.10",
                "adjustment-ordered 2026-04 balance=non-residential.oa; reference=A; amount=24980.40",
                "adjustment-ordered 2026-05 balance=non-residential.oa; reference=B; amount=-24900.10"
            );
        return
        [
            Of("orders", orders.Page("rate", "2027")),
            Of("orders", orders.Page("balance", "2026-03")),
            .. Enumerable.Range(1, 12).Select(seed => Of($"random {seed}", new RandomFormulas(new(seed)).Page())),
        ];
    }

    private static IEnumerable<Trial> Oddities()
    {
        var year = Month("2024-01").Through(Month("2024-12")).ToList();
        var halves = Open(
                "crmu-pca",
                "2024-01",
                string.Join(';', Demo("coon-rapids").Rider.Balances.Ids.Select(id => $"{id}.base-cost=0.01005"))
            )
            .Post(
                year.SelectMany(month =>
                    Papers.PowerCosts(month.Iso, $"sales-recorded {{0}} kwh={100 + (month.Month * 1_234_200)}")
                )
            );
        yield return Of("halves", halves.Page("balance", "2024-12"));

        // Within the usual guard of a half, and below it.
        var near = halves.Post("sales-recorded 2024-12 kwh=99.9999999");
        yield return Of("halves nearly", near.Page("balance", "2024-12"));

        var measures = Enumerable
            .Range(1, 700)
            .Select(i =>
                $"measures-installed 2026-11 class=residential; program=lighting; measure=Lamp {i}; count={i}; "
                + "annualKwh=31.5"
            );
        yield return Of("long sum", Demo("empire").Post(measures).Page("savings", "2026-11"));
        yield return Of("hostile", Papers.HostileBook.Page("balance", "2024-01"));

        // No savings, so the tail-block rate is not needed until the savings are typed in.
        var idle = Open("empire-dsim", "2024-01")
            .Post("savings-reported 2024-01 class=residential; program=reports; kwh=0");
        var saving = idle.Post(
            "savings-reported 2024-01 class=residential; program=reports; kwh=5000",
            "setting-changed 2024-01 name=class.residential.tail-block-rate; value=0.09"
        );
        var (waiting, supplied) = (
            Of("blank waiting", idle.Page("savings", "2024-01")),
            Of("blank supplied", idle.Page("savings", "2024-01"))
        );
        var reported = saving.Events.Skip(idle.Version).OfType<Entry>().First(entry => entry is not SettingChanged);
        waiting.Workbook.Retype(reported);
        supplied.Workbook.Retype(reported);
        supplied
            .Workbook.Table("Inputs")
            .Single(row =>
                row.GetValueOrDefault("Detail")?.Text!.Contains("class.residential.tail-block-rate") == true
            )["Input"]
            .Type(0.09m);
        yield return Of("blank untouched", idle.Page("savings", "2024-01"));
        yield return waiting;
        yield return supplied with
        {
            Expected = saving.Page("savings", "2024-01"),
        };

        var erased = Of("erased", Demo("coon-rapids").Page("balance", "2024-01"));
        erased.Workbook.Table("Inputs").First(row => row.ContainsKey("Version"))["Input"].Type(null);
        yield return erased;
    }
}
