using Ledger.Documents.Export.Xlsx;

namespace Ledger.Documents.Export.Workbooks;

/// <summary>Writes one line's formula for a tab, in functions that Excel and LibreOffice share.</summary>
internal sealed record CellFormula(Line Owner, Tab Tab, CellIndex Cells, Precision Precision, SubtotalsTab Subtotals)
{
    private const int Comparison = 0,
        Additive = 1,
        Multiplicative = 2,
        Atom = 3;
    private const int LongestNamed = 200,
        LongestSum = 200,
        MostNamesAdded = 6;

    private bool UsesNames { get; init; } = true;

    /// <summary>Over defined names while that stays short, and else over cell references.</summary>
    public string Text() =>
        Whole() is { Length: <= LongestNamed } named ? named : (this with { UsesNames = false }).Whole();

    private static string Bracket(string text, bool needed) => needed ? $"({text})" : text;

    private static Figure Unwrapped(Figure figure) =>
        figure is Operation { Operator: Operator.Sum, Operands: [var only] } ? Unwrapped(only) : figure;

    private static string? SignOf(Operator comparison) =>
        comparison switch
        {
            Operator.Equal => "=",
            Operator.NotEqual => "<>",
            Operator.Greater => ">",
            Operator.AtLeast => ">=",
            _ => null,
        };

    private string Whole() => Precision.NetsCents(Owner) ? $"ROUND({Write(Owner.Formula)},2)" : Write(Owner.Formula);

    private string Write(Figure figure, int context = Comparison) =>
        Unwrapped(figure) switch
        {
            Operation operation => Write(operation, context),
            Abandoned => "NA()",
            Constant constant => Bracket(Decimals.Text(constant.Value)!, constant.Value < 0 && context > Comparison),

            // A spreadsheet reads a blank as 0, and the ledger never does.
            var input when Cells.IsBlank(input) =>
                $"IF(ISNUMBER({Cells[input].From(Tab)}),{Cells[input].From(Tab)},NA())",
            var cell => Name(cell) ?? Cells[cell].From(Tab),
        };

    private string Write(Operation operation, int context)
    {
        var x = operation.Operands;
        return operation.Operator switch
        {
            Operator.Add => Infix("+", Additive, Additive),
            Operator.Subtract => Infix("-", Additive, Multiplicative),
            Operator.Multiply => Infix("*", Multiplicative, Multiplicative),
            Operator.Divide => Infix("/", Multiplicative, Atom),
            Operator.DivideOrZero =>
                $"IF({Compare(x[1], "=", Formulas.Zero)},0,{Write(x[0], Multiplicative)}/{Write(x[1], Atom)})",
            Operator.Negate => Bracket($"-{Write(x[0], Atom)}", context > Multiplicative),
            Operator.Sum => Sum([.. x.Select(Unwrapped)], context),
            Operator.Round or Operator.RoundUp or Operator.RoundDown => Round(operation),
            Operator.Min or Operator.Max => Extreme(operation),
            Operator.Abs => $"ABS({Write(x[0])})",
            Operator.Clamp => $"MIN(MAX({Write(x[0])},{Write(x[1])}),{Write(x[2])})",
            Operator.Power => $"POWER({Write(x[0])},{Write(x[1])})",
            Operator.If => $"IF({Condition(x[0])},{Write(x[1])},{Write(x[2])})",
            _ when SignOf(operation.Operator) is not null => $"IF({Condition(operation)},1,0)",
            _ => throw new ArgumentOutOfRangeException(nameof(operation)),
        };

        string Infix(string sign, int level, int right) =>
            Bracket($"{Write(x[0], level)}{sign}{Write(x[1], right)}", context > level);
    }

    private string Condition(Figure condition) =>
        condition is Operation test && SignOf(test.Operator) is { } sign
            ? Compare(test.Operands[0], sign, test.Operands[1])
            : Compare(condition, "<>", Formulas.Zero);

    // Amounts that cancel exactly in decimals can leave dust in binary, which would take the other branch.
    private string Compare(Figure a, string sign, Figure b)
    {
        if (Precision.PlacesToCompare(a, b) is not { } places)
        {
            return $"{Write(a, Additive)}{sign}{Write(b, Additive)}";
        }

        var difference = b is Constant { Value: 0 } ? Write(a) : $"{Write(a, Additive)}-{Write(b, Multiplicative)}";
        return $"ROUND({difference},{places}){sign}0";
    }

    private string Round(Operation round)
    {
        var (value, places, guard) = (
            Write(round.Operands[0]),
            Write(round.Operands[1], Additive),
            Precision.GuardPlaces(Owner, round)
        );
        return $"{round.Operator.ToString().ToUpperInvariant()}(ROUND({value},{(round.Operands[1] is Constant { Value: var known } ? $"{known + guard}" : $"{places}+{guard}")}),{places})";
    }

    private string Sum(List<Figure> terms, int context)
    {
        var addsNames =
            terms.Count <= MostNamesAdded && terms.TrueForAll(term => IsCell(term) && Name(term) is not null);
        var runs = addsNames ? terms.ConvertAll<List<Figure>>(term => [term]) : Runs(terms);
        var text =
            runs.Count == terms.Count
                ? Bracket(string.Join('+', terms.Select(term => Write(term, Additive))), context > Additive)
                : $"SUM({string.Join(',', runs.Select(Range))})";
        if (UsesNames || text.Length <= LongestSum)
        {
            return text;
        }

        // However many entries a line adds up, its formula stays short, and within what a cell can hold.
        var aside = this with { Tab = Subtotals.Tab };
        var parts = runs.Select(run =>
            (run.Count == 1 ? aside.Write(run[0]) : $"SUM({aside.Range(run)})", Formulas.Sum(run))
        );
        return $"SUM({Subtotals.Add(Owner, [.. parts], Tab)})";
    }

    private string Extreme(Operation extreme)
    {
        var (function, terms) = (
            extreme.Operator.ToString().ToUpperInvariant(),
            extreme.Operands.Select(Unwrapped).ToList()
        );
        var runs = terms.Count <= MostNamesAdded ? terms.ConvertAll<List<Figure>>(term => [term]) : Runs(terms);
        var text = $"{function}({string.Join(',', runs.Select(Range))})";
        if (UsesNames || text.Length <= LongestSum)
        {
            return text;
        }

        var aside = this with { Tab = Subtotals.Tab };
        return $"{function}({Subtotals.Add(Owner, [.. terms.Select(term => (aside.Write(term), term))], Tab)})";
    }

    private string Range(List<Figure> run) =>
        run.Count == 1 ? Write(run[0]) : Cells[run[0]].Through(Cells[run[^1]], Tab);

    // Neighbours along one row or down one column.
    private List<List<Figure>> Runs(List<Figure> terms)
    {
        List<List<Figure>> runs = [];
        foreach (var term in terms)
        {
            if (
                runs is [.., var run]
                && IsCell(term)
                && IsCell(run[0])
                && Continues(Cells[run[0]], Cells[run[^1]], Cells[term])
            )
            {
                run.Add(term);
            }
            else
            {
                runs.Add([term]);
            }
        }

        return runs;

        static bool Continues(Address first, Address last, Address next) =>
            (first.Row == last.Row && next == last with { Column = last.Column + 1 })
            || (first.Column == last.Column && next == last with { Row = last.Row + 1 });
    }

    private bool IsCell(Figure figure) => figure is not (Operation or Constant or Abandoned) && !Cells.IsBlank(figure);

    private string? Name(Figure cell) => UsesNames ? Cells.NameFor(cell, Owner) : null;
}
