namespace Ledger.Domain.Language;

/// <summary>A function, the arguments that it takes, and how it is written.</summary>
internal sealed record Signature(string Name, int Fewest, int Most, string Usage);

/// <summary>The functions of formulas.</summary>
internal sealed class Functions(Compiler compiler)
{
    public static readonly Signature[] All =
    [
        new("round", 2, 2, "round(x, places)"),
        new("round-up", 2, 2, "round-up(x, places)"),
        new("round-down", 2, 2, "round-down(x, places)"),
        new("cents", 1, 1, "cents(x)"),
        new("sum", 2, Limits.ListLength, "sum(x over first .. last)"),
        new("average", 2, Limits.ListLength, "average(x over first .. last)"),
        new("min", 2, Limits.ListLength, "min(a, b)"),
        new("max", 2, Limits.ListLength, "max(a, b)"),
        new("abs", 1, 1, "abs(x)"),
        new("clamp", 3, 3, "clamp(x, low, high)"),
        new("power", 2, 2, "power(x, n)"),
        new("ratio", 2, 2, "ratio(a, b)"),
        new("latest", 1, 1, "latest(July)"),
        new("days", 1, 1, "days(month)"),
        new("year", 1, 1, "year(month)"),
        new("months", 2, 2, "months(start, month)"),
        new("in-force", 1, 1, "in-force(factor[month])"),
        new("as-filed", 1, 1, "as-filed(factor[month])"),
        new("held", 3, 3, "held(fuel, first - 1, last)"),
        new("posted", 1, 1, "posted(sales[month])"),
        new("last-known", 1, 2, "last-known(index.price)"),
        new("or-zero", 1, 1, "or-zero(sales.kwh)"),
        new("prorated", 1, 1, "prorated(x)"),
    ];

    public Meaning Compile(Call written, Scope scope)
    {
        scope.Spend(Tally.Operation);
        if (Array.Find(All, function => function.Name == written.Name) is not { } signature)
        {
            compiler.Findings.Unknown(
                new(written.Name, written.Place),
                "function",
                All.Select(function => function.Name)
            );
            return Faulty.Reported;
        }

        if (written.Arguments.Count < signature.Fewest || written.Arguments.Count > signature.Most)
        {
            var count = written.Arguments.Count == 1 ? "1 argument" : $"{written.Arguments.Count} arguments";
            return compiler.Fault(written.Place, $"{written.Name} cannot take {count}. Write it as {signature.Usage}.");
        }

        return written.Name switch
        {
            "in-force" or "as-filed" => Filed(written, scope),
            "held" => new HeldOrders(compiler).Compile(written, scope),
            "posted" => new EntryReads(compiler).Posted(written, scope),
            "last-known" => new EntryReads(compiler).LastKnown(written, scope),
            "or-zero" => new EntryReads(compiler).OrZero(written, scope),
            "prorated" => new Ranges(compiler).Prorated(written, scope),
            "latest" => Latest(written),
            "days" => Counted(written, scope, months => months[0].Days),
            "year" => Counted(written, scope, months => months[0].Year),
            "months" => Counted(written, scope, months => months[1].Ordinal - months[0].Ordinal),
            _ => Plain(written, [.. written.Arguments.Select(argument => compiler.Compile(argument, scope))]),
        };
    }

    private static Moment Extreme(List<Moment> moments, bool isMin) =>
        new(frame =>
        {
            var all = moments.ConvertAll(moment => moment.Value(frame));
            return all.Exists(when => when.Gap is not null)
                ? all.Find(when => when.Gap is not null)
                : new(isMin ? all.Min(when => when.Month) : all.Max(when => when.Month));
        });

    private static Amount Applied(Operator operation, Dimension dimension, Amount[] operands) =>
        Amount.Of(
            frame => Operation.Of(operation, Array.ConvertAll(operands, operand => operand.Value(frame))),
            dimension,
            operands
        );

    private Meaning Plain(Call written, List<Meaning> arguments)
    {
        if (written.Name is "min" or "max" && arguments.TrueForAll(argument => argument is Moment or Faulty))
        {
            return arguments.Contains(Faulty.Reported)
                ? Faulty.Reported
                : Extreme([.. arguments.Cast<Moment>()], written.Name == "min");
        }

        Amount[] x =
        [
            .. arguments
                .Select((argument, i) => compiler.As<Amount>(argument, written.Arguments[i], "a number"))
                .OfType<Amount>(),
        ];
        if (x.Length < arguments.Count)
        {
            return Faulty.Reported;
        }

        return written.Name switch
        {
            "round" => Rounded(written, Operator.Round, x[0], x[1]),
            "round-up" => Rounded(written, Operator.RoundUp, x[0], x[1]),
            "round-down" => Rounded(written, Operator.RoundDown, x[0], x[1]),
            "cents" => Rounded(written, Operator.Round, x[0], new(_ => CentPlaces, Dimension.Bare) { IsFixed = true }),
            "abs" => Applied(Operator.Abs, x[0].Dimension, x),
            "power" => Applied(Operator.Power, x[1].Literal == 1 ? x[0].Dimension : Dimension.Unknown, x),
            "ratio" => Applied(Operator.DivideOrZero, x[0].Dimension.Times(x[1].Dimension, -1), x),
            "clamp" => Applied(Operator.Clamp, compiler.Common(written.Place, "compares", x), x),
            "min" => Applied(Operator.Min, compiler.Common(written.Place, "compares", x), x),
            "max" => Applied(Operator.Max, compiler.Common(written.Place, "compares", x), x),
            "sum" => Applied(Operator.Sum, compiler.Common(written.Place, "adds", x), x),
            _ => Amount.Of(
                frame => Sum(x, amount => amount.Value(frame)) / x.Length,
                compiler.Common(written.Place, "averages", x),
                x
            ),
        };
    }

    private Meaning Rounded(Call written, Operator rounding, Amount value, Amount places)
    {
        if (places.Literal is { } count && !Arithmetic.IsPlaces(count))
        {
            return compiler.Fault(
                written.Arguments[1].Place,
                $"{written.Name} takes a whole number of places from -20 to 28, not {count}."
            );
        }

        var rounded = Applied(rounding, value.Dimension, [value, places]) with
        {
            Label = value.Label,
            Split = depth => value.Addends(written.Arguments[0], depth),
        };
        return rounded;
    }

    private Meaning Latest(Call written) =>
        written.Arguments[0] is Reference { IsBare: true } name && Months.Named(name.Name) is { } wanted
            ? new Moment(frame => new(frame.Month - ((frame.Month.Month - wanted + 12) % 12)))
            : compiler.Fault(written.Place, "latest takes the name of a month in full, as in: latest(July).");

    /// <summary>
    /// A count of days or months cancels whatever a unit says is daily or monthly, so it has no unit of its own.
    /// </summary>
    private Meaning Counted(Call written, Scope scope, Func<YearMonth[], int> count)
    {
        Moment[] moments = [.. written.Arguments.Select(argument => compiler.Month(argument, scope)).OfType<Moment>()];
        return moments.Length < written.Arguments.Count
            ? Faulty.Reported
            : new Amount(Value, Dimension.Unknown)
            {
                IsFixed = true,
                IsConstant = true,
                IsMonthly = true,
            };

        Figure Value(Frame frame)
        {
            var all = Array.ConvertAll(moments, moment => moment.Value(frame));
            return Array.Find(all, when => when.Gap is not null).Gap
                ?? count(Array.ConvertAll(all, when => when.Month));
        }
    }

    private Meaning Filed(Call written, Scope scope)
    {
        var references = new References(compiler);
        if (written.Arguments[0] is not Reference reference)
        {
            return compiler.Fault(
                written.Place,
                $"{written.Name} takes one filed line, as in: {written.Name}(rate.factor[month])."
            );
        }

        if (references.Find(reference, scope) is not { } found)
        {
            return Faulty.Reported;
        }

        if (found.Symbol is not FigureSymbol { IsFiled: true } line)
        {
            return compiler.Fault(
                reference.Place,
                $"'{reference.Name}' is not a filed line, so nothing is ever in force for it. "
                    + "Put 'filed' or 'billed' before a line's name."
            );
        }

        scope.Formula.ReadsRateInForce |= !line.IsFiledAmount;
        return references.Locate(reference, found, scope, needsMonth: false) is { } located
            ? new Amount(Value, line.Dimension) { Label = $"{line.Label}, {written.Name.Replace('-', ' ')}" }
            : Faulty.Reported;

        Figure Value(Frame frame)
        {
            var (instance, when) = (located.Instance(frame), located.Month(frame));
            if (when.Gap is not null || instance < 0 || line.TermIn(frame.Terms, instance) is not { } term)
            {
                return when.Gap ?? References.NoSuchItem(reference);
            }

            var month =
                written.Name == "in-force"
                    ? when.Month
                    : term.Sheet.BillingMonths(term.Sheet.PeriodOf(when.Month)).First;
            return frame.Reckoning.AsAsked
                ? Sum(term.FiledParts, rate =>
                    frame.Book.Timeline.Forgoing.Asked(rate, month) ?? (Figure)rate.InForce[month]
                )
                : term.InForce[month];
        }
    }
}
