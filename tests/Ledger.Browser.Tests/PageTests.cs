using System.Text;
using System.Text.RegularExpressions;

namespace Ledger.Browser.Tests;

public sealed partial class PageTests(Site site)
{
    private static readonly string[] OfABook =
    [
        "",
        "/post",
        "/enter",
        "/months",
        "/filings",
        "/filings/2",
        "/worksheets",
        "/worksheets/balance/2025-05",
        "/worksheets/balance/2025-05/line?id=closing",
        "/balances",
        "/history?only=corrections",
        "/history?posting=2",
        "/entries?month=2025-05",
        "/events/9",
        "/changes",
        "/bill",
        "/settings",
        "/settings?name=interest.method",
        "/outlook",
        "/what-if?setting=rate.decimals&value=2",
        "/why",
        "/readings",
        "/parallel-run",
        "/rider",
    ];

    [Fact]
    public async Task A_filing_that_has_not_moved_says_so_and_leads_to_what_was_posted_since()
    {
        await using var auditor = await site.Visit("Auditor");
        await auditor.Go("/books/maui/filings/41");
        await auditor.Sees("No line has changed.");
        await auditor.Follow("Everything posted since this filing");
        await Expect(auditor.Field("From").Locator("option:checked")).ToContainTextAsync("Filing 41");
    }

    [Fact]
    public async Task Every_kind_of_page_passes_axe_and_fits_a_phone()
    {
        await using var visit = await site.Visit("Admin");
        string[] others =
        [
            "/sign-in",
            "/",
            "/keys",
            "/open",
            "/tariffs",
            "/tariffs/editor?library=shared-fuel",
            "/books/coon-rapids/revise",
            "/books/transmission-tracker/rider",
            "/no-such-page",
            "/books/coon-rapids/worksheets/balance/2025-08?asOf=2025-09-30",
            "/books/maui",
        ];
        foreach (var path in OfABook.Select(path => $"/books/coon-rapids{path}").Concat(others))
        {
            Assert.Equal((path, path == "/no-such-page" ? 404 : 200), (path, await visit.Go(path)));
            await visit.IsAccessible();
        }
    }

    [Theory]
    [InlineData("maui")]
    [InlineData("helco")]
    [InlineData("coon-rapids")]
    [InlineData("empire")]
    [InlineData("madri")]
    [InlineData("transmission-tracker")]
    public async Task Every_page_of_an_example_book_answers_and_in_the_past_its_links_stay_there(string book)
    {
        await using var visit = await site.Visit("Admin");
        foreach (var path in OfABook.Select(path => $"/books/{book}{path}"))
        {
            await Read(visit, path);
            var past = await Read(visit, $"{path}{(path.Contains('?') ? '&' : '?')}asOf=2026-01-31");
            Assert.Contains("This is the past", past);

            // The pages that compare link to both sides.
            var links = BookLink()
                .Matches(past[past.IndexOf("<main", StringComparison.Ordinal)..])
                .Select(link => link.Groups[1].Value);
            Assert.All(path.Contains("/changes") || path.Contains("/balance/") ? [] : links, link =>
                Assert.Matches("version=|asOf=", link)
            );
        }
    }

    [Theory]
    [InlineData("maui-ecrc")]
    [InlineData("empire-dsim")]
    [InlineData("madri-decoupling")]
    public async Task A_book_opens_from_a_tariff_and_each_of_its_empty_pages_answers(string tariff)
    {
        var example = Domain.Examples.Example.Shipped.First(shipped => shipped.Tariff == tariff);
        await using var visit = await site.Visit("Admin");
        await visit.Go($"/open?tariff={tariff}");
        await visit.Fill(("Id", $"new-{tariff}"), ("First month", "2024-01"));

        // Lists come first, since each brings the settings of its members.
        foreach (
            var settings in JsonRows
                .Cells(example.Settings)
                .Value.GroupBy(setting => setting.Key.Count('.'))
                .OrderBy(depth => depth.Key)
        )
        {
            await visit.Main.Locator("details").EvaluateAsync("details => details.open = true");
            foreach (var (name, value) in settings)
            {
                await (
                    visit.Page.Locator($"[name='{name}']") is var own && await own.CountAsync() > 0
                        ? own.EvaluateAsync("(control, value) => control.value = value", value)
                        : visit
                            .Field("Further settings")
                            .EvaluateAsync("(control, line) => control.value += line", $"{name} = {value}\n")
                );
            }

            await visit.Leave(visit.Main.Locator("button").Last);
        }

        await visit.Press("Open the book");
        await visit.Sees("No month is complete yet");
        foreach (var path in OfABook.Where(path => !path.Any(char.IsDigit)))
        {
            await Read(visit, $"/books/new-{tariff}{path}");
        }
    }

    [Fact]
    public async Task The_analyses_answer_with_a_chart()
    {
        await using var visit = await site.Visit("Auditor");
        await visit.Go("/books/maui/what-if");
        await visit.Choose("Change", "fuel-forecast.cost:fuel=diesel");
        await visit.Page.Locator("[name=percent1]").FillAsync("20");
        await visit.Press("Work it out");
        await Expect(visit.Main.Locator("tr.changed").Filter(new() { HasText = "Energy cost recovery factor" }))
            .ToBeVisibleAsync();
        await Expect(visit.Main.Locator(".chart .plot.guide").First).ToBeAttachedAsync();

        await visit.Follow("Outlook");
        await Expect(visit.Main.Locator(".chart rect.projected").First).ToBeVisibleAsync();
        await visit.Follow("Why did it move");
        await Expect(visit.Row("Generation component").Locator(".bar rect")).ToBeVisibleAsync();
        await visit.Follow("Price the readings");
        await Expect(visit.Row("deadband.method: monthly").Locator(".bar rect")).ToBeVisibleAsync();

        await visit.Follow("Parallel run");
        await visit.Upload(
            "same.csv",
            Encoding.UTF8.GetString(await visit.Download("Download the ledger's latest figures"))
        );
        await visit.Press("Compare");
        await visit.Sees("agree, 0 differ");
        var theirs = await site.Api.Post(
            "/api/books/maui/what-if",
            """{"worksheet": "balance", "period": "2026-11", "settings": {"deadband.method": "monthly"}}"""
        );
        await visit.Upload(
            "ours.csv",
            $"worksheet,period,line,value\nbalance,2026-11,closing,{theirs.Line("closing")}\nbalance,2026-11,closng,1"
        );
        await visit.Press("Compare");
        await visit.Sees("The workbook follows deadband.method monthly");
        await visit.Sees("1 not understood");
        await Expect(visit.Main.Locator(".chart").First).ToBeVisibleAsync();
        await visit.IsAccessible();
    }

    [Fact]
    public async Task Files_download_and_a_bill_is_the_one_that_the_api_gives()
    {
        await using var visit = await site.Visit("Auditor");
        (string Path, string Link, string Start)[] files =
        [
            ("worksheets/rate/2025-Q2", "XLSX", "PK"),
            ("worksheets/rate/2025-Q2", "PDF", "%PDF"),
            ("worksheets/rate/2025-Q2", "CSV", "line,"),
            ("filings/3", "Package", "PK"),
            ("history", "Export", "{"),
            ("balances", "CSV", "balance,"),
            ("entries", "CSV", "type,"),
            ("bill?month=2025-05", "CSV for billing", "book,"),
        ];
        foreach (var (path, link, start) in files)
        {
            await visit.Go($"/books/coon-rapids/{path}");
            Assert.StartsWith(
                start,
                Encoding.UTF8.GetString(await visit.Download(link)).TrimStart('\uFEFF'),
                StringComparison.Ordinal
            );
        }

        await visit.Fill(("Energy (kWh)", "1,250"));
        await visit.Press("Calculate");
        await Expect(visit.Row("on the bill"))
            .ToContainTextAsync(
                (await site.Api.Read("/api/books/coon-rapids/bill?from=2025-04-15&to=2025-05-15&kwh=1250"))["charge"]!
            );
    }

    [Fact]
    public async Task A_printed_page_fits_the_paper_and_has_its_version_and_no_controls()
    {
        await using var visit = await site.Visit(
            "Admin",
            new()
            {
                ViewportSize = new() { Width = 700, Height = 1000 },
            }
        );
        await visit.Go("/books/maui/worksheets/factor/2027-02");
        await visit.Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(visit.Page.Locator("nav:visible, button:visible, input:visible")).ToHaveCountAsync(0);
        await Expect(visit.Page.Locator("footer")).ToBeVisibleAsync();
        await Expect(visit.Main.Locator("td.formula").First).ToBeVisibleAsync();
        foreach (var path in new[] { "worksheets/factor/2027-02", "balances", "filings", "readings" })
        {
            await visit.Go($"/books/maui/{path}");
            Assert.True(
                await visit
                    .Main.Locator("table")
                    .EvaluateAllAsync<bool>(
                        "tables => tables.every(table => table.getBoundingClientRect().right <= innerWidth)"
                    ),
                $"{path} runs off the paper."
            );
        }
    }

    [Fact]
    public async Task The_api_reference_runs_under_its_own_policy()
    {
        await using var visit = await site.Visit();
        await visit.Go("/reference");
        await Expect(visit.Page.Locator("body")).ToContainTextAsync("Figures are exact decimals");
    }

    [Fact]
    public async Task Every_page_answers_for_each_library_rider_empty_and_kept()
    {
        await using var visit = await site.Visit("Admin");
        await using var services = await TestCluster.Services(TestCluster.Options(site.Database));
        var archive =
            Microsoft.Extensions.DependencyInjection.ServiceProviderServiceExtensions.GetRequiredService<Service.Store.BookArchive>(
                services.Services
            );
        foreach (var example in LibraryIds.Select(Domain.Examples.Example.Named))
        {
            var book = (example with { Id = $"kept-{example.Id}", Through = "2026-04" }).Build();
            _ = (await archive.Restore(book, new Dictionary<string, byte[]>())).Value;
            var (sheet, rate) = (book.Filings.All[0].Sheet, book.Rider.Headlines.First().Calculated);
            string[] own =
            [
                $"/worksheets/{sheet.Name}/{sheet.FirstPeriod}",
                $"/worksheets/{sheet.Name}/{sheet.FirstPeriod}/line?id={rate.Id}",
                "/filings/1",
                "/filings/1?handler=File&format=zip",
                "/revise",
            ];
            foreach (var path in OfABook.Where(path => path != "/filings/2").Concat(own))
            {
                await Read(visit, $"/books/{book.Id}{path}");
            }

            foreach (var path in OfABook.Where(path => !path.Any(char.IsDigit) && path is not ("/post" or "/enter")))
            {
                await Read(visit, $"/books/{book.Id}{path}{(path.Contains('?') ? '&' : '?')}version=1");
            }
        }
    }

    private static async Task<string> Read(Visit visit, string path)
    {
        var response = await visit.Page.APIRequest.GetAsync(path);
        Assert.Equal((path, 200), (path, response.Status));
        return await response.TextAsync();
    }

    [GeneratedRegex("href=\"(/books/[^\"]*)\"")]
    private static partial Regex BookLink();
}
