using System.Text.RegularExpressions;

namespace Ledger.Tests;

/// <summary>Seeded rider files: sound ones that use every construct, and sound ones with something mangled.</summary>
internal sealed partial class RandomRider(Random random)
{
    public const string Head = """
        rider random "Random"
        list class "Classes" = homes, shops
        setting n "Months" = 2
        setting share "Share" for class in % = homes 40, shops 60
        setting method "Method" one of plain, fancy = plain
        actual sales "Sales" by class, note?
          kwh "Energy" in kWh
          revenue "Revenue" in $
        forecast plan "Plan"
          cost "Cost" in $
        occasional extra "Extra" by reference
          amount "Amount" in $

        """;

    private static readonly string[] Odd =
    [
        "",
        "(",
        ")",
        "[",
        "]",
        "\"",
        "=",
        ",",
        "..",
        "-",
        "#",
        "\n",
        "\0",
        "\uD800",
        "😀",
        "é",
        "if",
        "then",
        "over",
        "for class",
        "in",
        "month",
        "first",
        "0",
        "-1",
        "0.5",
        "99999",
        "1e9",
        "999999999999999",
        "2026-13",
        "2400-12",
        "original",
        "section",
        "billed",
        "balance",
        "rate",
        "class",
        "workings",
        "bill",
        "outlook",
        "sum(",
        "in-force(",
        "\"x\"",
        new('x', 500),
        new('(', 500),
        new('-', 500),
    ];

    private readonly List<string> _lines = [];

    /// <summary>Every month of 2023 to 2025, for a book on any sound file that starts in 2024.</summary>
    public static IEnumerable<string> Entries =>
        from month in Month("2023-01").Through(Month("2025-12"))
        let size = 1000 + (month.Ordinal % 7 * 137)
        from entry in new[]
        {
            $"sales {month.Iso} class=homes; kwh={size * 3}; revenue={size}.37",
            $"sales {month.Iso} class=shops; kwh={size + 11}; revenue={size - 1400}.5",
            $"plan {month.Iso} cost={size * 2}.19",
            $"extra {month.Iso} reference=r{month.Month % 3}; amount={(month.Month % 4) - 1}",
        }
        select entry;

    public string Sound()
    {
        _lines.Clear();
        var workings = string.Concat(Enumerable.Range(1, 4).Select(number => Line($"w{number}", "")));
        var periods = Pick("monthly", "quarterly", "yearly", "starting July", "starting March, May, November");
        return $"""
            {Head}workings
            section "Each month" for class
            {workings}  warn "Odd" when {Condition(1)}
            balance fund "Fund" for class
              allowed = {Number(2)}
              billed = sales.revenue
            worksheet rate "Rate" {periods} billed {random.Next(4)} months later
            section "Rate" for class
              filed total "Total" in $ = cents(sum({Number(2)} over first .. last) + fund.closing[first - 1])
              billed factor "Factor" in $/kWh = round(ratio(total, sum(sales.kwh over first .. last)), 5)
            bill for class
              kwh "Energy" in kWh
              charge "Charge" = kwh * {Pick("prorated", "abs")}(in-force(rate.factor))
            outlook
              sales.kwh for class = sales.kwh[month - 12]
              sales.revenue for class = sales.kwh * in-force(rate.factor)

            """;
    }

    public string Mangled(string text)
    {
        for (var changes = random.Next(1, 4); changes > 0 && Piece().Matches(text) is { Count: > 0 } pieces; changes--)
        {
            var piece = pieces[random.Next(pieces.Count)];
            var other = random.Next(2) == 0 ? pieces[random.Next(pieces.Count)].Value : Pick(Odd);
            text = text[..piece.Index] + other + text[(piece.Index + (random.Next(4) == 0 ? 0 : piece.Length))..];
        }

        return text;
    }

    [GeneratedRegex("""(?m)"[^"\n]*"|[\w.\-]+|\S|^.+\n""")]
    private static partial Regex Piece();

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Line(string name, string unit)
    {
        var line =
            $"  {name} \"Line {name}\" {unit}= {Number(3)}{(random.Next(4) == 0 ? $" + {name}[month - 1] / 2" : "")}\n";
        _lines.Add(name);
        return line;
    }

    private string When() =>
        Pick("month", "month - 1", "month - n", "month + 1", "latest(July)", "max(month - 3, start)");

    private string Condition(int depth) =>
        random.Next(depth == 0 ? 5 : 8) switch
        {
            0 => $"month {Pick("<", ">=", "=")} 2024-06",
            1 => Pick(
                "month in November .. March",
                "class = \"homes\"",
                "method <> \"plain\"",
                $"posted(extra[{When()}, reference: \"r1\"])"
            ),
            < 5 => $"{Number(0)} {Pick("<", "<=", ">", ">=", "=", "<>")} {Number(0)}",
            5 => $"not {Condition(depth - 1)}",
            _ => $"({Condition(depth - 1)} {Pick("and", "or")} {Condition(depth - 1)})",
        };

    private string Number(int depth) =>
        random.Next(depth == 0 ? 3 : 12) switch
        {
            0 => Pick(
                "0",
                "3",
                "0.125",
                "100",
                "share",
                "days(month)",
                "last-known(plan.cost)",
                "fund.closing[month - 2]"
            ),
            1 when _lines.Count > 0 => $"{Pick([.. _lines])}[{When()}]".Replace("month + 1", "month"),
            < 3 => $"{Pick("sales.kwh", "sales.revenue", "plan.cost", "extra.amount")}[{When()}]",
            < 5 => $"({Number(depth - 1)} {Pick("+", "-")} {Number(depth - 1)})",
            5 => $"({Number(depth - 1)} {Pick("* 0.37", "/ 7", "* share / 100")})",
            6 => $"{Pick("round", "round-up", "round-down")}({Number(depth - 1)}, {random.Next(-2, 4)})",
            7 => $"{Pick("min", "max", "ratio")}({Number(depth - 1)}, {Number(depth - 1)})",
            8 => $"{Pick("abs", "-", "cents")}({Number(depth - 1)})",
            9 => $"{Pick("sum", "average", "min", "max")}({Number(depth - 1)} over "
                + $"{Pick("class", "month - 2 .. month", "month - n .. month - 1")})",
            _ => $"(if {Condition(depth - 1)} then {Number(depth - 1)} else {Number(depth - 1)})",
        };
}
