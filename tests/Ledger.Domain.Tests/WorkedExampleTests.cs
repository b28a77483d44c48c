using System.Text.RegularExpressions;

namespace Ledger.Domain.Tests;

/// <summary>
/// Posts the table of entries in a page's worked example, and holds each result that the page prints.
/// </summary>
public partial class WorkedExampleTests
{
    [Theory, InlineData("ecrc"), InlineData("pca"), InlineData("dsim"), InlineData("decoupling")]
    public void The_manuals_figures_are_the_ledgers(string page)
    {
        var example = Example().Match(File.ReadAllText(Checkout.PathOf("docs", $"{page}.md")));
        var tables = Table().Matches(example.Value).Select(table => Cells(table.Value)).ToList();
        var inputs = tables[0].Skip(1).ToLookup(row => row[0] == "settings");
        var book = Open(
                example.Groups["tariff"].Value,
                example.Groups["start"].Value,
                string.Concat(inputs[true].Select(row => Named(row[2])))
            )
            .Post([.. inputs[false].SelectMany(Entries)]);

        Assert.NotEmpty(tables.Skip(1));
        foreach (var table in tables.Skip(1))
        {
            var place = table[0][0].Split('/');
            var worksheet = Worksheet.Of(book, place[0], place[1]).Value;
            Assert.All(table.Skip(1), row =>
                Assert.Equal(decimal.Parse(row[2].Replace('−', '-')), worksheet[row[0]].Value)
            );
        }
    }

    private static List<string[]> Cells(string table) =>
        [
            .. table
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Where(line => !line.StartsWith("|-", StringComparison.Ordinal))
                .Select(line => line.Replace("`", "").Split('|', StringSplitOptions.TrimEntries)[1..]),
        ];

    private static IEnumerable<string> Entries(string[] row) =>
        Month(row[1][..7]).Through(Month(row[1][^7..])).Select(month => $"{row[0]} {month.Iso} {Named(row[2])}");

    /// <summary>"amount 1,500" as "amount=1500".</summary>
    private static string Named(string values) =>
        string.Join("; ", Thousands().Replace(values, "").Split("; ").Select(pair => pair.Replace(' ', '=')));

    [GeneratedRegex(
        @"## Worked example\s+A book on `(?<tariff>[\w-]+)` starts in (?<start>\d{4}-\d\d).*?\n## ",
        RegexOptions.Singleline
    )]
    private static partial Regex Example();

    [GeneratedRegex(@"(^\|.*\n)+", RegexOptions.Multiline)]
    private static partial Regex Table();

    [GeneratedRegex(@",(?=\d{3})")]
    private static partial Regex Thousands();
}
