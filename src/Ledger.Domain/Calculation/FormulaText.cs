namespace Ledger.Domain.Figures;

/// <summary>Writes a formula for people: over its named operands, or with their numbers filled in.</summary>
public sealed class FormulaText
{
    private const int Comparison = 0,
        Additive = 1,
        Multiplicative = 2,
        Atom = 3;
    private const int LongestSum = 4;

    private readonly Line? _owner;
    private readonly bool _withNumbers;
    private bool _namesMonths = true;

    private FormulaText(Line? owner, bool withNumbers) => (_owner, _withNumbers) = (owner, withNumbers);

    public static string Of(Figure figure) => new FormulaText(null, false).Write(figure, Comparison);

    /// <summary>Operands are named as from the line's own worksheet, period and section.</summary>
    public static string Formula(Line line) => new FormulaText(line, false).Write(line.Formula, Comparison);

    public static string WithNumbers(Line line) => new FormulaText(line, true).Write(line.Formula, Comparison);

    /// <summary>What the formula of <paramref name="owner"/> calls one of its operands.</summary>
    public static string Name(Figure operand, Line owner) => new FormulaText(owner, false).Write(operand, Comparison);

    /// <summary>An input in full, so that it can be found in the book.</summary>
    public static string Origin(Figure input) =>
        input switch
        {
            IInput given => given.Origin,
            MissingFigure figure => figure.Input.Message,
            _ => Of(input),
        };

    private static string Number(Figure figure) =>
        figure.Value switch
        {
            null => "?",
            < 0 and var value => $"({Decimals.Text(Math.Round(value, 10))})",
            var value => Decimals.Text(Math.Round(value.Value, 10)),
        };

    private string Write(Figure figure, int context) =>
        figure switch
        {
            Operation operation => Write(operation, context),
            _ when _withNumbers => Number(figure),
            Line line => Id(line) + When(line),
            IInput input => input.NameIn(SettingName) + When(input.Month),
            MissingFigure missing => $"missing({missing.Input.Type})",
            _ => Number(figure),
        };

    private string Write(Operation operation, int context)
    {
        var x = operation.Operands;
        return operation.Operator switch
        {
            Operator.Add => Infix("+", Additive, Additive),
            Operator.Subtract => Infix("−", Additive, Multiplicative),
            Operator.Multiply => Infix("×", Multiplicative, Multiplicative),
            Operator.Divide => Infix("/", Multiplicative, Atom),
            Operator.DivideOrZero => Infix("÷", Multiplicative, Atom),
            Operator.Equal => Infix("=", Comparison, Additive),
            Operator.Greater => Infix(">", Comparison, Additive),
            Operator.AtLeast => Infix("≥", Comparison, Additive),
            Operator.NotEqual => Infix("≠", Comparison, Additive),
            Operator.RoundUp => Call("round-up"),
            Operator.RoundDown => Call("round-down"),
            Operator.Min or Operator.Max when Range(x) is { } range =>
                $"{operation.Operator.ToString().ToLowerInvariant()}({range})",
            Operator.Negate => $"−{Write(x[0], Atom)}",
            Operator.Sum => WriteSum(x, context),
            Operator.Round when x[1] == CentPlaces => $"cents({Write(x[0], Comparison)})",
            var function => Call(function.ToString().ToLowerInvariant()),
        };

        string Call(string name) => $"{name}({string.Join(", ", x.Select(operand => Write(operand, Comparison)))})";

        string Infix(string sign, int level, int right) =>
            Bracket($"{Write(x[0], level)} {sign} {Write(x[1], right)}", context > level);
    }

    private string WriteSum(IReadOnlyList<Figure> terms, int context)
    {
        if (terms.Count == 1)
        {
            return Write(terms[0], context);
        }

        if (!_withNumbers)
        {
            if (Range(terms) is { } range)
            {
                return $"Σ {range}";
            }

            if (terms.Select(term => Write(term, Atom)).Distinct().ToList() is [var shape])
            {
                return $"Σ {shape}";
            }

            if (OverMonths(terms) is { } months)
            {
                return $"Σ {months}";
            }

            // Like lines of many fuels or classes differ only in their prefix.
            if (
                terms.Count > LongestSum
                && terms[0] is Line like
                && terms.All(term => term is Line line && line.Term.Name == like.Term.Name)
            )
            {
                return $"Σ {Qualifier(like)}*.{like.Term.Name}{When(like)}";
            }
        }

        return Bracket(string.Join(" + ", terms.Select(term => Write(term, Additive))), context > Additive);
    }

    private string? Range(IReadOnlyList<Figure> terms) =>
        _namesMonths && !_withNumbers && terms is [Line first, .., Line last] && Line.IsRange(terms)
            ? $"{Id(first)}[{first.Period}…{last.Period}]"
            : null;

    /// <summary>Terms that differ only in their months are written once, with the months that they span.</summary>
    private string? OverMonths(IReadOnlyList<Figure> terms)
    {
        var timeless = new FormulaText(_owner, withNumbers: false) { _namesMonths = false };
        if (terms.Select(term => timeless.Write(term, Atom)).Distinct().ToList() is not [var shape])
        {
            return null;
        }

        var months = terms
            .SelectMany(Trace.Named)
            .Select(named => (named as Line)?.Month ?? (named as IInput)?.Month)
            .OfType<YearMonth>()
            .ToList();
        return _namesMonths ? $"{shape}[{months.Min().Iso}…{months.Max().Iso}]" : shape;
    }

    private static string Bracket(string text, bool needed) => needed ? $"({text})" : text;

    // A short name must not read as another line of the same sheet.
    private string Id(Line line)
    {
        var name = Short(line.Term.Id);
        return Qualifier(line) + (line.Term.Sheet.Find(name) is null ? name : line.Term.Id);
    }

    private string SettingName(string name) => _owner?.Term.Sheet.Find(name) is null ? Short(name) : $"setting:{name}";

    private string Qualifier(Line line) =>
        line.Term.Sheet == _owner?.Term.Sheet || line.Term.Sheet.Kind == SheetKind.Workings
            ? ""
            : $"{line.Term.Sheet.Name}:";

    private string When(YearMonth? month) =>
        _namesMonths && month is { } of && _owner is not null && (of != _owner.Month || of != _owner.Period.Last)
            ? $"[{of.Iso}]"
            : "";

    private string When(Line line) => !_namesMonths || line.Period == _owner?.Period ? "" : $"[{line.Period}]";

    private string Short(string id) =>
        _owner?.Term.Section.Prefix is { Length: > 0 } prefix && id.StartsWith(prefix, StringComparison.Ordinal)
            ? id[prefix.Length..]
            : id;
}
