namespace Ledger.Domain.Figures;

public sealed class Operation : Figure
{
    private readonly Figure[] _deciding;
    private readonly Lazy<Figure[]>? _branches;
    private readonly int _size;
    private readonly short _depth;

    private Operation(
        Operator @operator,
        Figure[] deciding,
        Lazy<Figure[]>? branches,
        Tally tally,
        decimal amount,
        Gap? gap
    )
        : base(amount, gap, tally.IsProvisional) =>
        (Operator, _deciding, _branches, _size, _depth) = (
            @operator,
            deciding,
            branches,
            (int)tally.Size,
            (short)tally.Depth
        );

    public Operator Operator { get; }

    /// <summary>Its operations and operands, where a line counts as one.</summary>
    internal int Size => _size;

    public override IReadOnlyList<Figure> Operands => _branches?.Value ?? _deciding;

    /// <summary>
    /// The operands that decide the value: of an <c>If</c>, only the condition and the chosen branch.
    /// </summary>
    public IReadOnlyList<Figure> Deciding => _deciding;

    internal static Figure Of(Operator @operator, Figure[] operands)
    {
        var tally = Tally.Of(operands);
        if (tally.Excess is { } excess)
        {
            return excess;
        }

        var gap = tally.Gap ?? Arithmetic.Undefinable(@operator, operands);
        try
        {
            return new Operation(
                @operator,
                operands,
                null,
                tally,
                gap is null ? Arithmetic.Calculate(@operator, operands) : 0,
                gap
            );
        }
        catch (OverflowException)
        {
            var largest = operands.MaxBy(operand => Math.Abs(operand.Amount))!;
            return new Operation(@operator, operands, null, tally, 0, Undefined.TooLarge(largest));
        }
    }

    internal static Figure If(Figure condition, Figure then, Figure otherwise)
    {
        Figure[] all = [condition, then, otherwise];
        var whole = Tally.Of(all);
        return whole.Excess ?? Choice(condition, condition.Amount != 0 ? then : otherwise, new(all), whole);
    }

    /// <summary>
    /// Works out only the chosen branch, so that a loop or a long detour in the other costs nothing. The other is made
    /// if a reader or a workbook asks for it.
    /// </summary>
    internal static Figure If(Figure condition, Func<Figure> then, Func<Figure> otherwise)
    {
        if (condition.Gap is not null)
        {
            return Choice(
                condition,
                condition,
                new(() => [condition, then(), otherwise()], LazyThreadSafetyMode.PublicationOnly),
                Tally.Of([condition])
            );
        }

        var isTrue = condition.Amount != 0;
        var chosen = isTrue ? then() : otherwise();
        var tally = Tally.Of([condition, chosen]);
        var branches = new Lazy<Figure[]>(
            () => isTrue ? [condition, chosen, otherwise()] : [condition, then(), chosen],
            LazyThreadSafetyMode.PublicationOnly
        );
        return tally.Excess ?? Choice(condition, chosen, branches, tally);
    }

    private static Operation Choice(Figure condition, Figure chosen, Lazy<Figure[]> branches, Tally size) =>
        condition.Gap is null
            ? new(
                Operator.If,
                [condition, chosen],
                branches,
                size with
                {
                    IsProvisional = condition.IsProvisional || chosen.IsProvisional,
                },
                chosen.Amount,
                chosen.Gap
            )
            : new(
                Operator.If,
                [condition],
                branches,
                size with
                {
                    IsProvisional = condition.IsProvisional,
                },
                0,
                condition.Gap
            );

    /// <summary>What an operation takes from its operands. A line counts as one, however much lies behind it.</summary>
    private readonly record struct Tally(Gap? Gap, bool IsProvisional, int Depth, long Size)
    {
        public Figure? Excess =>
            this switch
            {
                { Depth: > Limits.FormulaDepth } => new Abandoned(
                    $"A formula is nested more than {Limits.FormulaDepth} deep. Split it into several lines."
                ),
                { Size: > Limits.FormulaOperations } => new Abandoned(
                    $"A formula takes more than {Limits.FormulaOperations:N0} operations."
                ),
                _ => null,
            };

        public static Tally Of(ReadOnlySpan<Figure> operands)
        {
            var (gap, isProvisional, depth, size) = ((Gap?)null, false, 0, 1L);
            foreach (var operand in operands)
            {
                gap ??= operand.Gap;
                isProvisional |= operand.IsProvisional;
                var inner = operand as Operation;
                (depth, size) = (Math.Max(depth, inner?._depth ?? 0), size + (inner?._size ?? 1));
            }

            return new(gap, isProvisional, depth + 1, size);
        }
    }
}
