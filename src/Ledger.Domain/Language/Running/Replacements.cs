using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>Gives built-in lines an extension's formulas. Whatever reads such a line then reads the new one.</summary>
internal static class Replacements
{
    public static void Apply(Rider rider, CheckedRider file, RiderTerms terms)
    {
        foreach (var (line, formula, written) in file.Replacements)
        {
            // Not Find, which would index the sheet before the rider is whole.
            var sheet = rider.Sheets.First(known => known.Name == line.Sheet);
            if (sheet.Terms.FirstOrDefault(term => Names.Same(term.Id, line.Id)) is not { } replaced)
            {
                continue;
            }

            if (formula.IsRecursive)
            {
                LateStart.WarnOf(rider.Book, replaced);
            }

            replaced.Written = written;
            replaced.Replace(original =>
                (month, through) =>
                    Run(
                        file,
                        line,
                        formula,
                        new(terms, sheet.PeriodOf(month))
                        {
                            Original = other =>
                                sheet.PeriodOf(other).First switch
                                {
                                    var same when same == month => original(month, through),
                                    var early when line.IsOfBalance && early < rider.Book.Start => Zero,
                                    var first => original(first, first),
                                },
                        }
                    )
            );
            if (sheet.Interim?.Terms.First(term => term.Id == replaced.Id) is { } interim)
            {
                interim.Written = written;
                interim.Replace(original =>
                    (month, _) =>
                        Run(
                            file,
                            line,
                            formula,
                            new(terms, sheet.Periodicity.From(month))
                            {
                                Interim = sheet.Interim,
                                Original = other =>
                                    sheet.PeriodOf(other) == sheet.PeriodOf(month)
                                        ? original(month, month)
                                        : original(sheet.PeriodOf(other).First, other),
                            }
                        )
                );
            }
            if (replaced is { FiledAs: FiledAs.NotFiled, FiledParts: [_, ..] rates })
            {
                rider.Alerts.Add(
                    sheet,
                    $"{replaced.Title} is not the sum of the rates that are filed and billed.",
                    month =>
                        Operation.Of(
                            Operator.NotEqual,
                            [replaced[month], Sum(rates.Where(rate => rate.Applies(month)), rate => rate[month])]
                        )
                );
            }
        }

        var split =
            file.Replacements.Count == 0
                ? []
                : rider.Worksheets.SelectMany(sheet => sheet.Terms).Where(term => term.Parts.Count > 0);
        foreach (
            var term in split.Where(term => file.Symbols.Specimen!.Sheets.Any(sheet => sheet.Name == term.Sheet.Name))
        )
        {
            var parts = term.Parts;
            term.Parts =
            [
                .. parts,
                new(file.Syntax.Title, month =>
                    Unrounded(term[month].Formula, term[month]) - Sum(parts, part => part.Figure(month))
                ),
            ];
        }
    }

    private static Figure Run(CheckedRider file, BuiltInSymbol line, Formula formula, Reckoning reckoning)
    {
        var (book, period) = (reckoning.Terms.Book, reckoning.Period);
        var isCutOff = formula.IsRecursive && book.FindSheet(line.Sheet)!.IsBeforeStart(period);
        if (isCutOff || (line.IsOfBalance && period.First > book.End))
        {
            return Zero;
        }

        var figure = file.Budget.Run(formula, reckoning, Frame.NoItems);
        return line.IsOfBalance ? FileSheets.InCents(figure) : figure;
    }

    /// <summary>A rate as it would be if neither it nor the rates that it adds up were rounded.</summary>
    private static Figure Unrounded(Figure figure, Line rate) =>
        figure switch
        {
            { Gap: not null } => figure,
            Line line
                when line.Month == rate.Month && line.Term != rate.Term && rate.Term.FiledParts.Contains(line.Term) =>
                Unrounded(line.Formula, line),
            Operation { Operator: Operator.Round } round => Unrounded(round.Operands[0], rate),
            Operation { Operator: Operator.If } choice => Unrounded(choice.Deciding[^1], rate),
            Operation { Operator: Operator.Add or Operator.Subtract or Operator.Sum } sum => Operation.Of(
                sum.Operator,
                [.. sum.Operands.Select(operand => Unrounded(operand, rate))]
            ),
            _ => figure,
        };
}
