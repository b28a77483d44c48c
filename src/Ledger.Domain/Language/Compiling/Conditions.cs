namespace Ledger.Domain.Language;

/// <summary>Comparisons, <c>and</c>, <c>or</c>, <c>not</c>, seasons and <c>if</c>.</summary>
internal sealed class Conditions(Compiler compiler)
{
    public Meaning Compile(Expression written, Scope scope)
    {
        scope.Spend(written is Conditional or Binary { Sign: "and" or "or" } ? Tally.Choice : Tally.Operation);
        return written switch
        {
            Conditional choice => If(choice, scope),
            Season season => InSeason(season, scope),
            Binary { Sign: "and" or "or" } joined => Joined(joined, scope),
            Binary comparison => Compared(comparison, scope),
            _ => compiler.Condition(((Unary)written).Operand, scope) is { } test
                ? test with
                {
                    Value = frame => Compare("=", test.Value(frame), Zero),
                }
                : Faulty.Reported,
        };
    }

    /// <summary>Where no amount decides, only the chosen branch exists.</summary>
    private static Figure Choose(Frame frame, Figure condition, Func<Frame, Figure> then, Func<Frame, Figure> otherwise)
    {
        if (condition is Constant)
        {
            return condition.Amount != 0 ? then(frame) : otherwise(frame);
        }

        return Live(frame, condition, then, otherwise);
    }

    private static Figure Live(
        Frame frame,
        Figure condition,
        Func<Frame, Figure> then,
        Func<Frame, Figure> otherwise
    ) => Operation.If(condition, () => then(frame), () => otherwise(frame));

    private static Figure Compare(string sign, Figure a, Figure b)
    {
        var live = sign switch
        {
            "=" => Operation.Of(Operator.Equal, [a, b]),
            "<>" => Operation.Of(Operator.NotEqual, [a, b]),
            ">" => Operation.Of(Operator.Greater, [a, b]),
            "<" => Operation.Of(Operator.Greater, [b, a]),
            ">=" => Operation.Of(Operator.AtLeast, [a, b]),
            _ => Operation.Of(Operator.AtLeast, [b, a]),
        };
        return a is Constant && b is Constant ? Test.Of(live.Amount != 0) : live;
    }

    private static Test OfMonths(Func<YearMonth, YearMonth, Figure> compare, Moment a, Moment b) =>
        new(
            frame =>
            {
                var (first, second) = (a.Value(frame), b.Value(frame));
                return first.Gap ?? second.Gap ?? compare(first.Month, second.Month);
            },
            IsStatic: true
        );

    private Meaning If(Conditional written, Scope scope)
    {
        var test = compiler.Condition(written.Condition, scope);
        var inner = scope with { IsOptional = scope.IsOptional || test is not { IsStatic: false } };
        var (then, otherwise) = (compiler.Compile(written.Then, inner), compiler.Compile(written.Otherwise, inner));
        if (test is { IsStatic: true } && then is Moment early && otherwise is Moment late)
        {
            return new Moment(frame =>
                test.Value(frame) switch
                {
                    { Gap: not null } unknown => When.Never(unknown),
                    var decided => (decided.Amount != 0 ? early : late).Value(frame),
                }
            );
        }

        var (a, b) = (
            compiler.As<Amount>(then, written.Then, "a number"),
            compiler.As<Amount>(otherwise, written.Otherwise, "a number")
        );
        if (test is null || a is null || b is null)
        {
            return Faulty.Reported;
        }

        var chosen = Amount.Of(
            frame => Choose(frame, test.Value(frame), a.Value, b.Value),
            compiler.Common(written.Place, "chooses between", a, b),
            a,
            b
        );
        return chosen with { IsFixed = chosen.IsFixed && test.IsStatic };
    }

    /// <summary>The second is read only where the first does not decide, so it may rely on the first.</summary>
    private Meaning Joined(Binary written, Scope scope)
    {
        var a = compiler.Condition(written.Left, scope);
        var b = compiler.Condition(
            written.Right,
            scope with
            {
                IsOptional = scope.IsOptional || a is { IsStatic: true },
            }
        );
        if (a is null || b is null)
        {
            return Faulty.Reported;
        }

        return new Test(
            written.Sign == "and"
                ? frame => Choose(frame, a.Value(frame), b.Value, _ => Zero)
                : frame => Choose(frame, a.Value(frame), _ => One, b.Value),
            a.IsStatic && b.IsStatic
        );
    }

    private Meaning Compared(Binary written, Scope scope)
    {
        var (sign, left) = (written.Sign, compiler.Compile(written.Left, scope));
        var right = left is Wording known
            ? compiler.Among(written.Right, scope, known.What, known.Choices)
            : compiler.Compile(written.Right, scope);
        if (left is Wording { Literal: not null } && right is Wording other)
        {
            left = compiler.Among(written.Left, scope, other.What, other.Choices);
        }

        return (left, right) switch
        {
            (Faulty, _) or (_, Faulty) => Faulty.Reported,
            (Amount a, Amount b) => OfAmounts(written, a, b),
            (Moment a, Moment b) => OfMonths((x, y) => Compare(sign, x.Ordinal, y.Ordinal), a, b),
            (Moment a, MonthOfYear b) when sign is "=" or "<>" => OfMonths(
                (x, _) => Compare(sign, x.Month, b.Number),
                a,
                a
            ),
            (Wording a, Wording b) when sign is "=" or "<>" => new Test(
                frame =>
                    a.Gap(frame)
                    ?? b.Gap(frame)
                    ?? Test.Of(Names.Same(a.Value(frame), b.Value(frame)) == (sign == "=")),
                IsStatic: true
            ),
            (Moment, Amount) => compiler.Fault(
                written.Right.Place,
                $"'{written.Right.Source}' is a number, and a month is needed here. Write one as 2026-07."
            ),
            (Test, _) => compiler.Fault(written.Place, "Compare two things at a time, as in: a < b and b < c."),
            _ => compiler.Fault(
                written.Place,
                $"'{written.Left.Source}' is {left.Kind} and '{written.Right.Source}' is {right.Kind}, "
                    + $"so they cannot be compared with {sign}."
            ),
        };
    }

    private Test OfAmounts(Binary written, Amount a, Amount b)
    {
        compiler.Common(written.Place, "compares", a, b);
        return new(frame => Compare(written.Sign, a.Value(frame), b.Value(frame)), a.IsConstant && b.IsConstant);
    }

    private Meaning InSeason(Season written, Scope scope)
    {
        var month = compiler.Month(written.Month, scope);
        return (month, Bound(written.From, scope), Bound(written.To, scope)) switch
        {
            (null, _, _) or (_, Faulty, _) or (_, _, Faulty) => Faulty.Reported,
            (_, MonthOfYear from, MonthOfYear to) => OfMonths(
                (m, _) => Test.Of((m.Month - from.Number + 12) % 12 <= (to.Number - from.Number + 12) % 12),
                month,
                month
            ),
            (_, Moment from, Moment to) => Between(
                OfMonths((m, first) => Test.Of(m >= first), month, from),
                OfMonths((m, last) => Test.Of(m <= last), month, to)
            ),
            _ => compiler.Fault(
                written.Place,
                "A season runs from one month to another, as in: month in November .. March."
            ),
        };

        static Test Between(Test after, Test before) =>
            new(frame => Choose(frame, after.Value(frame), before.Value, _ => Zero), IsStatic: true);
    }

    private Meaning Bound(Expression written, Scope scope) =>
        written is Reference { IsBare: true } name && Months.Named(name.Name) is { } month
            ? new MonthOfYear(month)
            : compiler.Compile(written, scope);
}
