namespace Ledger.Service.Pages.Base.Forms;

/// <summary>A utility's definition as it is typed.</summary>
public sealed class UtilityForm(LedgerPage page)
{
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    private readonly List<Fault> _faults = [];

    /// <summary>Through the last row that names a schedule.</summary>
    public int RowsUsed => Rows.Select(row => row + 1).DefaultIfEmpty().Max();

    private IEnumerable<int> Rows =>
        Enumerable
            .Range(0, int.MaxValue)
            .TakeWhile(row => page.Typed(Name(row, "schedule")) is not null)
            .Where(row => page.Given(Name(row, "schedule")) is not null);

    public static string Shown(IEnumerable<BlockView>? blocks) =>
        string.Join(
            "; ",
            (blocks ?? []).Select(block => block.UpToKwh is { } top ? $"{block.Rate} to {top}" : $"{block.Rate}")
        );

    public static string Shown(IEnumerable<ColumnView>? columns) =>
        string.Join(
            "\n",
            (columns ?? []).Select(column => $"{column.Header} = {column.Field ?? $"\"{column.Text}\""}")
        );

    public Outcome<UtilityDefinition> Read(IReadOnlyList<string> books)
    {
        var columns = (page.Given("journalColumns") ?? "").Split('\n', Tidy).Select(Column);
        var definition = new UtilityDefinition(page.Given("name") ?? "", books, [.. Rows.Select(Rate)], [.. columns]);
        return _faults.Count > 0 ? Refusal.Invalid(_faults) : definition;
    }

    private static string Name(int row, string field) => $"baseRates[{row}].{field}";

    private static ColumnView Column(string line) =>
        line.Split('=', 2, StringSplitOptions.TrimEntries) switch
        {
            [var header, ['"', .. var text, '"']] => new(header, Text: text),
            var parts => new(parts[0], parts[^1]),
        };

    private BaseRateView Rate(int row)
    {
        var blocks = (page.Given(Name(row, "blocks")) ?? "")
            .Split(';', Tidy)
            .Select(block => block.Split(" to ", 2, StringSplitOptions.TrimEntries))
            .Select(parts => new BlockView(
                Number(parts[0], "blocks") ?? 0,
                Number(parts.ElementAtOrDefault(1), "blocks")
            ));
        var charge = Number(page.Given(Name(row, "customerCharge")) ?? "", "customerCharge");
        return new(
            page.Given(Name(row, "schedule"))!,
            page.Given(Name(row, "from")) ?? "",
            charge ?? 0,
            [.. blocks],
            Optional("demandRate"),
            page.Given(Name(row, "class")),
            Optional("typicalKwh"),
            Optional("typicalKw")
        );

        decimal? Optional(string field) => Number(page.Given(Name(row, field)), field);

        decimal? Number(string? text, string field)
        {
            var parsed = text is null
                ? (Outcome<decimal>?)null
                : Decimals.Parse(Typing.Number(text, Unit.Dollars)).At(Name(row, field));
            _faults.AddRange(parsed?.Refusal?.Faults ?? []);
            return parsed is { IsRefused: false } number ? number.Value : null;
        }
    }
}
