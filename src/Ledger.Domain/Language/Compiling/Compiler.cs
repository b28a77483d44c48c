namespace Ledger.Domain.Language;

/// <summary>
/// Checks a formula, and turns it into code that makes the same figures as a built-in mechanism's does.
/// </summary>
internal sealed class Compiler(SymbolTable symbols)
{
    public SymbolTable Symbols { get; } = symbols;
    public Findings Findings => Symbols.Findings;

    public Meaning Compile(Expression written, Scope scope) =>
        written switch
        {
            NumberLiteral number => Literal(number.Value),
            MonthLiteral month => new Moment(_ => new(month.Value), new("", month.Value.Ordinal)),
            TextLiteral text => new Wording(_ => text.Value, "text", []) { Literal = text.Value },
            Reference reference => new References(this).Compile(reference, scope),
            Unary { Sign: "not" } or Season or Conditional => new Conditions(this).Compile(written, scope),
            Unary or Binary { Sign: "+" or "-" or "*" or "/" } => new Sums(this).Compile(written, scope),
            Binary => new Conditions(this).Compile(written, scope),
            Call call => new Functions(this).Compile(call, scope),
            Over over => new Ranges(this).Compile(over, scope),
            _ => Faulty.Reported,
        };

    public static Amount Literal(decimal value)
    {
        Figure constant = value;
        return new(_ => constant, Dimension.Bare)
        {
            Literal = value,
            IsFixed = true,
            IsConstant = true,
        };
    }

    public Amount? Number(Expression written, Scope scope) => As<Amount>(Compile(written, scope), written, "a number");

    public Moment? Month(Expression written, Scope scope) => As<Moment>(Compile(written, scope), written, "a month");

    public Test? Condition(Expression written, Scope scope) =>
        As<Test>(Compile(written, scope), written, "a condition");

    /// <summary>Null once it is reported to be something else.</summary>
    public T? As<T>(Meaning meaning, Expression written, string wanted)
        where T : Meaning
    {
        if (meaning is not (T or Faulty))
        {
            var remedy = (meaning, wanted) switch
            {
                (Test, "a number") => " Write: if … then 1 else 0.",
                (Amount, "a condition") => " Compare it with something, as in: x > 0.",
                (Amount, "a month") => " Write one as month - 2, last or 2026-07.",
                (MonthOfYear, "a month") => $" Write latest({written.Source}) for the last one.",
                _ => "",
            };
            Findings.Fault(
                written.Place,
                $"'{written.Source}' is {meaning.Kind}, and {wanted} is needed here.{remedy}"
            );
        }

        return meaning as T;
    }

    public Faulty Fault(Place place, string message)
    {
        Findings.Fault(place, message);
        return Faulty.Reported;
    }

    /// <summary>
    /// The unit of amounts that are added, compared or chosen between, with a warning if they differ.
    /// </summary>
    public Dimension Common(Place place, string what, params IReadOnlyList<Amount> amounts)
    {
        var common = Dimension.Bare;
        foreach (var amount in amounts)
        {
            if (!common.Fits(amount.Dimension))
            {
                Findings.Warn(
                    "unit",
                    place,
                    $"This {what} {common} and {amount.Dimension}, which are different units."
                );
                return Dimension.Unknown;
            }

            common = common.Or(amount.Dimension);
        }

        return common;
    }

    /// <summary>One of a list's items or a setting's words, which needs no quotes.</summary>
    public Meaning Among(Expression written, Scope scope, string what, IReadOnlyList<string> choices)
    {
        var isWord = written is Reference { IsBare: true } name && !Symbols.IsKnown(name.Name, scope);
        var meaning = written switch
        {
            Reference word when isWord && choices.Count > 0 => new Wording(_ => word.Name, what, [])
            {
                Literal = word.Name,
            },
            NumberLiteral => new Wording(_ => written.Source, what, []) { Literal = written.Source },
            _ => Compile(written, scope),
        };
        if (
            meaning is Wording { Literal: { } literal }
            && choices.Count > 0
            && !choices.Contains(literal, Names.Comparer)
        )
        {
            Findings.Unknown(new(literal, written.Place), what, choices);
            return Faulty.Reported;
        }

        return meaning;
    }
}
