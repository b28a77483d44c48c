namespace Ledger.Domain.Language;

/// <summary>A formula, or a part of one, as written.</summary>
internal abstract record Expression(Place Place)
{
    /// <summary>The start of its text, for messages.</summary>
    public string Source { get; init; } = "";

    /// <summary>Of a whole formula: all of its text, on one line.</summary>
    public string Whole { get; init; } = "";

    public int Depth { get; init; } = 1;

    public virtual IEnumerable<Expression> Inner => [];

    /// <summary>Every name that it reads.</summary>
    public IEnumerable<Reference> References =>
        Inner.SelectMany(inner => inner.References).Concat(this is Reference own ? [own] : []);
}

/// <summary>Stands for a formula whose fault has been reported.</summary>
internal sealed record BrokenExpression(Place Place) : Expression(Place);

internal sealed record NumberLiteral(Place Place, decimal Value) : Expression(Place);

internal sealed record MonthLiteral(Place Place, YearMonth Value) : Expression(Place);

internal sealed record TextLiteral(Place Place, string Value) : Expression(Place);

/// <summary>As in <c>sales.kwh[month - 2, class: "homes"]</c>.</summary>
internal sealed record Reference(Place Place, string Name, Expression? Month, IReadOnlyList<KeyChoice> Keys)
    : Expression(Place)
{
    public bool IsBare => Month is null && Keys.Count == 0;

    public override IEnumerable<Expression> Inner => Keys.Select(key => key.Value).Concat(Month is null ? [] : [Month]);
}

internal sealed record KeyChoice(Word Key, Expression Value);

internal sealed record Unary(Place Place, string Sign, Expression Operand) : Expression(Place)
{
    public override IEnumerable<Expression> Inner => [Operand];
}

/// <summary>Its place is that of its sign.</summary>
internal sealed record Binary(Place Place, string Sign, Expression Left, Expression Right) : Expression(Place)
{
    public override IEnumerable<Expression> Inner => [Left, Right];
}

/// <summary>As in <c>month in November .. March</c>.</summary>
internal sealed record Season(Place Place, Expression Month, Expression From, Expression To) : Expression(Place)
{
    public override IEnumerable<Expression> Inner => [Month, From, To];
}

internal sealed record Conditional(Place Place, Expression Condition, Expression Then, Expression Otherwise)
    : Expression(Place)
{
    public override IEnumerable<Expression> Inner => [Condition, Then, Otherwise];
}

internal sealed record Call(Place Place, string Name, IReadOnlyList<Expression> Arguments) : Expression(Place)
{
    public override IEnumerable<Expression> Inner => Arguments;
}

/// <summary>
/// As in <c>sum(X over A .. B)</c>. Without <paramref name="To"/>, <paramref name="From"/> names a list.
/// </summary>
internal sealed record Over(Place Place, string Name, Expression Body, Expression From, Expression? To)
    : Expression(Place)
{
    public override IEnumerable<Expression> Inner => To is null ? [Body, From] : [Body, From, To];
}
