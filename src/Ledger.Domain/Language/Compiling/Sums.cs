namespace Ledger.Domain.Language;

/// <summary>The four operations, on numbers and on months.</summary>
internal sealed class Sums(Compiler compiler)
{
    private const int MostMonths = 12 * (Limits.LastYear - Limits.FirstYear);

    public Meaning Compile(Expression written, Scope scope)
    {
        scope.Spend(Tally.Operation);
        if (written is not Binary binary)
        {
            return Negated(((Unary)written).Operand, scope);
        }

        var (left, right) = (compiler.Compile(binary.Left, scope), compiler.Compile(binary.Right, scope));
        return (left, binary.Sign, right) switch
        {
            (Moment month, "+" or "-", Amount count) => Shifted(
                month,
                binary.Sign == "+" ? 1 : -1,
                count,
                binary.Right
            ),
            (Amount { IsFixed: true } count, "+", Moment month) => Shifted(month, 1, count, binary.Left),
            (Moment, "-", Moment) => compiler.Fault(
                binary.Place,
                $"A month cannot be taken from a month. To count them, write months({binary.Right.Source}, "
                    + $"{binary.Left.Source})."
            ),
            (Moment or Faulty, "+" or "-", Faulty) or (Faulty, "+", Moment) => Faulty.Reported,
            _ => OfNumbers(
                binary,
                compiler.As<Amount>(left, binary.Left, "a number"),
                compiler.As<Amount>(right, binary.Right, "a number")
            ),
        };
    }

    private static When Shift(YearMonth month, decimal count, string written)
    {
        var isInRange = Math.Abs(count) <= MostMonths && month.Year + (count / 12) is > 1_000 and < 3_000;
        return isInRange && decimal.IsInteger(count)
            ? new(month + (int)count)
            : When.Never(
                new Abandoned(
                    $"A formula counts {written} months from {month.Iso}, and that is {Math.Abs(count)}: "
                        + "it must be a whole number that leads to a month of the book."
                )
            );
    }

    private static Addend Negated(Addend addend) => addend with { Value = frame => -addend.Value(frame) };

    private static Amount Added(Binary written, Amount a, Amount b, Dimension dimension)
    {
        var (left, right, isSum) = (a.Value, b.Value, written.Sign == "+");
        return Amount.Of(frame => Added(left(frame), right(frame), isSum), dimension, a, b) with
        {
            Split = depth =>
                [
                    .. a.Addends(written.Left, depth),
                    .. b.Addends(written.Right, depth).Select(addend => isSum ? addend : Negated(addend)),
                ],
        };
    }

    // A branch that comes to 0 would only clutter the formula.
    private static Figure Added(Figure a, Figure b, bool isSum) =>
        b switch
        {
            Constant { Value: 0 } => a,
            _ => isSum ? a + b : a - b,
        };

    private static Amount Multiplied(Binary written, Amount a, Amount b)
    {
        var (left, right, power) = (a.Value, b.Value, written.Sign == "*" ? 1 : -1);
        Func<Figure, Figure, Figure> apply = power > 0 ? (x, y) => x * y : (x, y) => x / y;
        var product = Amount.Of(frame => apply(left(frame), right(frame)), UnitOf(a, b, power), a, b);
        return product with
        {
            LongerLine = product.IsMonthly ? null : product.LongerLine,
            Label = b.IsFixed || power < 0 ? a.Label : null,
            Split = depth =>
            {
                if (a.Split?.Invoke(depth) is [_, _, ..] parts && (!a.IsFixed || b.IsFixed))
                {
                    return
                    [
                        .. parts.Select(part => part with { Value = frame => apply(part.Value(frame), right(frame)) }),
                    ];
                }

                var others = power > 0 && !b.IsFixed ? b.Split?.Invoke(depth) : null;
                return
                [
                    .. others?.Select(part => part with { Value = frame => left(frame) * part.Value(frame) }) ?? [],
                ];
            },
        };
    }

    private static Dimension UnitOf(Amount a, Amount b, int power)
    {
        if (b.Literal is { } right && a.Dimension.Converted(right, power) is { } converted)
        {
            return converted;
        }

        var alone = power > 0 ? b.Dimension : Dimension.Bare.Times(b.Dimension, -1);
        return (a.Literal is { } left ? alone.Converted(left, 1) : null) ?? a.Dimension.Times(b.Dimension, power);
    }

    private Meaning Negated(Expression operand, Scope scope) =>
        compiler.Number(operand, scope) switch
        {
            null => Faulty.Reported,
            { Literal: { } literal } => Compiler.Literal(-literal),
            var amount => Amount.Of(frame => -amount.Value(frame), amount.Dimension, amount) with
            {
                Label = amount.Label,
                Split = depth => [.. amount.Addends(operand, depth).Select(Negated)],
            },
        };

    private Meaning OfNumbers(Binary written, Amount? a, Amount? b)
    {
        if (a is null || b is null)
        {
            return Faulty.Reported;
        }

        if (written.Sign is "+" or "-" && a.Literal == 1 && b.Dimension.IsPercent)
        {
            compiler.Findings.Warn(
                "unit",
                written.Place,
                $"'{written.Right.Source}' is in %, so it holds 25 for 25%. "
                    + $"Write 1 {written.Sign} {written.Right.Source} / 100."
            );
        }

        return written.Sign is "*" or "/"
            ? Multiplied(written, a, b)
            : Added(written, a, b, compiler.Common(written.Place, written.Sign == "+" ? "adds" : "subtracts", a, b));
    }

    private Meaning Shifted(Moment moment, int sign, Amount count, Expression written)
    {
        if (
            !count.IsFixed
            || (count.Literal is { } given && (!decimal.IsInteger(given) || Math.Abs(given) > MostMonths))
        )
        {
            return compiler.Fault(
                written.Place,
                $"Only a whole number up to {MostMonths:N0}, or a setting, "
                    + $"can be added to a month or taken from it, and '{written.Source}' is neither."
            );
        }

        var (from, by) = (moment.Value, count.Value);
        var offset =
            count.Literal is { } literal && moment.Offset is { } known
                ? known with
                {
                    Months = known.Months + (sign * (int)literal),
                }
                : null;
        return new Moment(
            frame =>
                (from(frame), by(frame)) switch
                {
                    ({ Gap: not null } never, _) => never,
                    (_, { Gap: not null } unknown) => When.Never(unknown),
                    var (when, months) => Shift(when.Month, sign * months.Amount, written.Source),
                },
            offset
        );
    }
}
