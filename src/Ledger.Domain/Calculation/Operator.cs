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

    /// <summary>Value, places. Negative places round to tens, hundreds and so on, as in Excel.</summary>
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

    /// <summary>A condition: 1 or 0.</summary>
    AtLeast,

    /// <summary>A condition: 1 or 0.</summary>
    NotEqual,

    /// <summary>As <see cref="Round"/>, away from zero.</summary>
    RoundUp,

    /// <summary>As <see cref="Round"/>, toward zero.</summary>
    RoundDown,
    Min,
    Max,
    Abs,
}
