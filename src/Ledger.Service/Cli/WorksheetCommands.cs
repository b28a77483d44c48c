using System.CommandLine;
using static Ledger.Service.Cli.Terminal;

namespace Ledger.Service.Cli;

/// <summary>Reading figures.</summary>
internal static class WorksheetCommands
{
    public const string Live = "Make a workbook live from this month";

    private const string Interim = "The interim rate from this month of the period";

    private static readonly Option<int> Depth = new("--depth")
    {
        Description = "How many levels of operands to follow",
        DefaultValueFactory = _ => 3,
    };

    public static IEnumerable<Command> All =>
        [
            Remote
                .Reads(
                    "show",
                    "Show a worksheet as a table, or save it",
                    "books/{book}/worksheets/{worksheet}/{period}"
                )
                .Formats("csv", "xlsx", "pdf")
                .Query("from", Live)
                .Query("effective", Interim)
                .Prints<WorksheetView>(Worksheet),
            Remote
                .Reads(
                    "explain",
                    "Show a line as a tree, down to its entries",
                    "books/{book}/worksheets/{worksheet}/{period}/lines/{line}"
                )
                .Add(Depth)
                .Query("effective", Interim)
                .Query("through", "As this later month restates it")
                .Prints<LineDetail>(Tree),
            Remote
                .Reads(
                    "figures",
                    "List the projected heat rates, caps, balances, reconciliations and factors",
                    "books/{book}/figures"
                )
                .Query("from", "The first month")
                .Query("to", "The last month")
                .Prints<FiguresView>(view =>
                    Table(
                        ["Worksheet", "Period", "Line", ">Value", "Unit"],
                        view.Lines.Select(line =>
                            new[] { line.Worksheet, line.Period, line.Id, Figure(line.Value, line.Unit), line.Unit }
                        )
                    )
                ),
            Remote
                .Reads("bill", "Work out the rider's charge on one bill", "books/{book}/bill")
                .Pairs("from, to, the usage such as kwh, and any class or schedule")
                .Prints<BillView>(Bill),
            Remote
                .Reads("rates", "Show the rates in force", "books/{book}/rates")
                .Query("month", "The billing month; by default this one")
                .Formats("csv")
                .Prints<RateList>(Rates),
        ];

    private static string Worksheet(WorksheetView page)
    {
        var title = $"{page.Title}, {page.Period} ({page.Book}, version {page.Version})";
        return Warned(
            page.Warnings,
            Blocks(
                string.Join("\n", page.Headings.Select(heading => $"{heading.Label}: {heading.Text}").Prepend(title)),
                Table(
                    ["Line", "Label", ">Value", "Unit"],
                    page.Lines.Select(line => new[] { line.Id, line.Label, Figure(line.Value, line.Unit), line.Unit })
                )
            )
        );
    }

    private static string Bill(BillView bill) =>
        Warned(
            bill.Warnings,
            Blocks(
                Table(
                    ["Part", ">Quantity", "", ">Rate", "", ">Amount"],
                    bill.Parts.Select(part =>
                        new[]
                        {
                            part.Label,
                            Figure(part.Quantity, part.QuantityUnit),
                            part.QuantityUnit,
                            Figure(part.Rate, part.RateUnit),
                            part.RateUnit,
                            Figure(part.Amount),
                        }
                    )
                ),
                $"Charge: {Figure(bill.Charge)}"
            )
        );

    private static string Rates(RateList list) =>
        Warned(
            list.Warnings,
            Table(
                ["Rate", ">Value", "Unit", "From", "Through", "Status", "Set by"],
                list.Rates.Select(rate =>
                    new[]
                    {
                        rate.Label,
                        Figure(rate.Value, rate.Unit),
                        rate.Unit,
                        rate.From.Iso,
                        rate.Through.Iso,
                        rate.Status,
                        rate.SetBy,
                    }
                )
            )
        );

    private static async Task<string> Tree(LineDetail line, ApiClient client, ParseResult given)
    {
        var root = $"{line.Label}, {line.Period} = {Figure(line.Value, line.Unit)} {line.Unit}  [{line.Clause}]";
        return Warned(
            line.Warnings,
            string.Join("\n", [root, .. await Branches(client, line, "", given.GetValue(Depth), [])])
        );
    }

    private static async Task<List<string>> Branches(
        ApiClient client,
        LineDetail line,
        string indent,
        int depth,
        HashSet<string> shown
    )
    {
        var operands = line.Operands.Where(operand => operand.Kind != OperandKind.Constant).ToList();
        List<string> text = [$"{indent}{(operands.Count > 0 ? "│" : " ")} = {line.Formula}"];
        foreach (var operand in operands)
        {
            var (isLast, isLine) = (ReferenceEquals(operand, operands[^1]), operand.Kind == OperandKind.Line);
            var follows = isLine && depth > 1 && shown.Add(operand.Href!);
            var origin = operand.Event switch
            {
                { Source: { } file } by =>
                    $" (version {by.Version}, {by.Actor}, {by.RecordedAt}, {file.File} {file.Cell})",
                { } by => $" (version {by.Version}, {by.Actor}, {by.RecordedAt})",
                null => isLine && !follows ? " …" : "",
            };
            text.Add(
                $"{indent}{(isLast ? "└─" : "├─")} {operand.Label} = {Figure(operand.Value, operand.Unit)} "
                    + $"{operand.Unit}{origin}"
            );
            if (follows)
            {
                var detail = await client.Get<LineDetail>(operand.Href!);
                text.AddRange(await Branches(client, detail, indent + (isLast ? "   " : "│  "), depth - 1, shown));
            }
        }

        return text;
    }
}
