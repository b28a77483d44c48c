using System.Text.RegularExpressions;
using Ledger.Domain.Closing;

namespace Ledger.Domain.Tests;

public class ManualTests
{
    [Theory, MemberData(nameof(Histories.Ids), MemberType = typeof(Histories))]
    public void The_manual_names_every_setting_entry_type_clause_and_line(string id)
    {
        var book = Demo(id);
        var pages = string.Concat(
            new[] { "concepts", "tariffs", book.Mechanism.Name }.Select(page =>
                File.ReadAllText(Checkout.PathOf("docs", $"{page}.md"))
            )
        );
        var patterns = book
            .Mechanism.Settings.Select(setting => setting.Name)
            .Except(JournalAccounts.OfOneBalance.Skip(1).Select(setting => setting.Name))
            .Concat(book.Mechanism.EntryTypes.Select(type => type.Name))
            .Concat(book.Mechanism.Clauses)
            .Select(name => $"`{Regex.Escape(name).Replace(@"\*", "[A-Z]")}`")
            .Concat(
                book.Rider.Worksheets.SelectMany(sheet => sheet.Terms).Select(term => $"[`.]{Regex.Escape(term.Name)}`")
            );

        Assert.All(patterns, pattern => Assert.Matches(pattern, pages));
    }

    [Fact]
    public void The_tutorial_shows_its_rider_files_as_they_are()
    {
        var shown = Regex
            .Matches(
                File.ReadAllText(Checkout.PathOf("docs", "riders.md")),
                "```rider\n(.*?)```",
                RegexOptions.Singleline
            )
            .Select(block => block.Groups[1].Value)
            .ToList();
        Assert.Equal(File.ReadAllText(Checkout.PathOf("ops", "tutorial", "renewable-charge.rider")), shown[0]);
        Assert.EndsWith(shown[1], FromLibrary("pca-with-sharing"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_manual_shows_the_example_tariff_as_it_is() =>
        Assert.Contains(
            File.ReadAllText(Checkout.PathOf("ops", "tariffs", "municipal-pca.json")),
            File.ReadAllText(Checkout.PathOf("docs", "tariffs.md"))
        );
}
