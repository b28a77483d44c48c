namespace Ledger.Domain.Figures;

/// <summary>The closed set of operations. Each has a value, a readable form and a spreadsheet form.</summary>
public enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,

    /// <summary>0 where the divisor is 0.</summary>
    DivideOrZero,
    Negate,
    Sum,

    /// <summary>Value, places.</summary>
    Round,

    /// <summary>Value, lowest, highest.</summary>
    Clamp,
    Power,

    /// <summary>Condition, then, otherwise.</summary>
    If,

    /// <summary>A condition: 1 or 0.</summary>
    Equal,

    /// <summary>A condition: 1 or 0.</summary>
    Greater,
}

public sealed class Operation : Figure
{
    private readonly Figure[] _operands;

    private Operation(Operator @operator, Figure[] operands, decimal amount, Gap? gap, bool isProvisional)
        : base(amount, gap, isProvisional)
    {
        Operator = @operator;
        _operands = operands;
    }

    public Operator Operator { get; }

    public override IReadOnlyList<Figure> Operands => _operands;

    /// <summary>The operands that decide the value: of an <c>If</c>, only the condition and the chosen branch.</summary>
    public IReadOnlyList<Figure> Deciding =>
        Operator != Operator.If ? _operands
        : _operands[0].Gap is null ? [_operands[0], Chosen(_operands)]
        : [_operands[0]];

    internal static Operation Of(Operator @operator, Figure[] operands)
    {
        if (@operator == Operator.If)
        {
            var chosen = operands[0].Gap is null ? Chosen(operands) : operands[0];
            return new(@operator, operands, chosen.Amount, chosen.Gap, operands[0].IsProvisional || chosen.IsProvisional);
        }

        Gap? gap = null;
        var isProvisional = false;
        foreach (var operand in operands)
        {
            gap ??= operand.Gap;
            isProvisional |= operand.IsProvisional;
        }

        gap ??= Undefinable(@operator, operands);
        try
        {
            return new(@operator, operands, gap is null ? Calculate(@operator, operands) : 0, gap, isProvisional);
        }
        catch (OverflowException)
        {
            var largest = operands.MaxBy(operand => Math.Abs(operand.Amount))!;
            return new(@operator, operands, 0, Undefined.TooLarge(largest), isProvisional);
        }
    }

    private static Figure Chosen(Figure[] operands) => operands[0].Amount != 0 ? operands[1] : operands[2];

    private static Undefined? Undefinable(Operator @operator, Figure[] x) => @operator switch
    {
        Operator.Divide when x[1].Amount == 0 => new(x[1], "is 0, and a formula divides by it"),
        Operator.Power when !DecimalPower.IsDefined(x[0].Amount, x[1].Amount) => new(x[0], "is not positive, and a formula raises it to a power"),
        _ => null,
    };

    private static decimal Calculate(Operator @operator, Figure[] x) => @operator switch
    {
        Operator.Add => x[0].Amount + x[1].Amount,
        Operator.Subtract => x[0].Amount - x[1].Amount,
        Operator.Multiply => x[0].Amount * x[1].Amount,
        Operator.Divide => x[0].Amount / x[1].Amount,
        Operator.DivideOrZero => x[1].Amount == 0 ? 0 : x[0].Amount / x[1].Amount,
        Operator.Negate => -x[0].Amount,
        Operator.Sum => x.Sum(operand => operand.Amount),
        Operator.Round => Decimals.RoundCalculated(x[0].Amount, (int)x[1].Amount),
        Operator.Clamp => Math.Min(Math.Max(x[0].Amount, x[1].Amount), x[2].Amount),
        Operator.Power => DecimalPower.Raise(x[0].Amount, x[1].Amount),
        Operator.Equal => x[0].Amount == x[1].Amount ? 1 : 0,
        Operator.Greater => x[0].Amount > x[1].Amount ? 1 : 0,
        _ => throw new ArgumentOutOfRangeException(nameof(@operator)),
    };
}
