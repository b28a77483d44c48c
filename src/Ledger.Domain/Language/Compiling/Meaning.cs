namespace Ledger.Domain.Language;

/// <summary>What a part of a formula comes to, and how to work it out.</summary>
internal abstract record Meaning
{
    /// <summary>As in "a month".</summary>
    public abstract string Kind { get; }
}

/// <summary>Its fault has been reported, so whatever holds it says nothing more.</summary>
internal sealed record Faulty : Meaning
{
    public static readonly Faulty Reported = new();

    public override string Kind => "";
}

internal sealed record Amount(Func<Frame, Figure> Value, Dimension Dimension) : Meaning
{
    public override string Kind => "a number";

    public decimal? Literal { get; init; }

    /// <summary>
    /// Whether its figure is always a <see cref="Constant"/>: a literal, or a count from the calendar.
    /// </summary>
    public bool IsConstant { get; init; }

    /// <summary>Whether it rests only on literals, settings and the calendar, and so may count months.</summary>
    public bool IsFixed { get; init; }

    /// <summary>Whether it reads something that differs from month to month.</summary>
    public bool IsMonthly { get; init; }

    /// <summary>A line of a longer period that it holds, unweighted by anything monthly.</summary>
    public Word? LongerLine { get; init; }

    /// <summary>What a waterfall calls it, where that is better than its text.</summary>
    public string? Label { get; init; }

    /// <summary>Null where it is no sum.</summary>
    public Func<int, IReadOnlyList<Addend>>? Split { get; init; }

    public IReadOnlyList<Addend> Addends(Expression written, int depth) =>
        Split?.Invoke(depth) is [_, _, ..] parts ? parts : [new(Label ?? written.Source, Value)];

    /// <summary>The result of an operation, with what it takes from its operands.</summary>
    public static Amount Of(Func<Frame, Figure> value, Dimension dimension, params IReadOnlyList<Amount> operands) =>
        new(value, dimension)
        {
            IsFixed = operands.All(operand => operand.IsFixed),
            IsMonthly = operands.Any(operand => operand.IsMonthly),
            LongerLine = operands.Select(operand => operand.LongerLine).FirstOrDefault(line => line is not null),
        };
}

internal sealed record Moment(Func<Frame, When> Value, Offset? Offset = null) : Meaning
{
    public override string Kind => "a month";
}

/// <summary>Its figure is 1 or 0, and a <see cref="Constant"/> where no amount decides it.</summary>
internal sealed record Test(Func<Frame, Figure> Value, bool IsStatic) : Meaning
{
    public override string Kind => "a condition";

    public static Figure Of(bool holds) => holds ? One : Zero;
}

/// <summary>A list's item, a word setting or a text. <paramref name="Choices"/> are all that it can be.</summary>
internal sealed record Wording(Func<Frame, string> Value, string What, IReadOnlyList<string> Choices) : Meaning
{
    public override string Kind => "a word";

    public string? Literal { get; init; }

    /// <summary>What keeps it from being read, such as a month that cannot be worked out.</summary>
    public Func<Frame, Figure?> Gap { get; init; } = _ => null;
}

internal sealed record MonthOfYear(int Number) : Meaning
{
    public override string Kind => "a month of any year";
}
