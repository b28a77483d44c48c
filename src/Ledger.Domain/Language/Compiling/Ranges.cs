namespace Ledger.Domain.Language;

/// <summary><c>sum</c>, <c>average</c>, <c>min</c> and <c>max</c> over months or a list, and <c>prorated</c>.</summary>
internal sealed class Ranges(Compiler compiler)
{
    private const int MostMonthsBilled = 25;

    public static readonly string[] Aggregates = ["sum", "average", "min", "max"];

    public Meaning Compile(Over written, Scope scope)
    {
        scope.Spend(Tally.Operation);
        var meaning = written.To is null ? OverList(written, scope) : OverMonths(written, written.To, scope);
        if (Aggregates.Contains(written.Name))
        {
            return meaning;
        }

        compiler.Findings.Unknown(new(written.Name, written.Place), "function for 'over'", Aggregates);
        return Faulty.Reported;
    }

    /// <summary>Each day from the first meter read up to the second counts at its own month's value.</summary>
    public Meaning Prorated(Call written, Scope scope)
    {
        if (!scope.IsBill)
        {
            return compiler.Fault(written.Place, "prorated needs a bill's dates, so it can stand only in a charge.");
        }

        var inner = scope.Repeated(MostMonthsBilled) with { IsInRange = true };
        inner.Spend(Tally.Operation);
        scope.Formula.IsProrated = true;
        return compiler.Number(written.Arguments[0], inner) is { } body
            ? Amount.Of(Average, body.Dimension, body)
            : Faulty.Reported;

        Figure Average(Frame frame)
        {
            var days = new DateInterval(frame.Reckoning.Read!.From, frame.Reckoning.Read.To.PlusDays(-1));
            var months = days.CountBy(day => day.ToYearMonth()).ToList();
            return months is [var only]
                ? body.Value(frame with { Month = only.Key })
                : Sum(months, month => month.Value * body.Value(frame with { Month = month.Key })) / days.Length;
        }
    }

    private static Figure Combined(Over written, Figure[] figures) =>
        written.Name switch
        {
            "sum" => figures.Length == 0 ? Zero : Operation.Of(Operator.Sum, figures),
            _ when figures.Length == 0 => new Abandoned(
                $"{written.Source} has nothing to go over, so it has no value."
            ),
            "average" => Operation.Of(Operator.Sum, figures) / figures.Length,
            var extreme => Operation.Of(extreme == "min" ? Operator.Min : Operator.Max, figures),
        };

    /// <summary>The most months that a range can have, where its text fixes that.</summary>
    private static int? LengthOf(Offset? from, Offset? to, Scope scope)
    {
        if (from is null || to is null)
        {
            return null;
        }

        var areInPeriod = scope.ShiftOf(from) is not null && scope.ShiftOf(to) is not null && !scope.IsInRange;
        if (from.Anchor != to.Anchor && !areInPeriod)
        {
            return null;
        }

        var across = to.Anchor == "last" && from.Anchor != "last" ? scope.Periodicity.Longest - 1 : 0;
        return Math.Max(0, to.Months - from.Months + across + 1);
    }

    private static string TooLong(string what) => $"{what}, and a range takes at most {RiderLimits.RangeMonths:N0}.";

    private Meaning OverList(Over written, Scope scope)
    {
        var name = (written.From as Reference)?.Name;
        if (name is null || !compiler.Symbols.Lists.TryGetValue(name, out var list))
        {
            var unknown = name is null ? "" : $"{Names.Unknown("list", name, compiler.Symbols.Lists.Keys)} ";
            return compiler.Fault(
                written.From.Place,
                $"{unknown}After 'over' comes a list, or months such as first .. last."
            );
        }

        var inner = scope.Repeated(list.Items.Count) with { Chosen = scope.Chosen.Add(list) };
        inner.Spend(Tally.Reading);
        if (compiler.Number(written.Body, inner) is not { } body)
        {
            return Faulty.Reported;
        }

        var items = Enumerable.Range(0, list.Items.Count);
        var combined = Amount.Of(
            frame =>
                Combined(
                    written,
                    [
                        .. items
                            .Where(item => frame.Has(list, item, scope.HasOneMonth))
                            .Select(item => body.Value(frame.With(list, item))),
                    ]
                ),
            body.Dimension,
            body
        ) with
        {
            Label = body.Label,
        };
        return combined;
    }

    private Meaning OverMonths(Over written, Expression last, Scope scope)
    {
        var (from, to) = (compiler.Month(written.From, scope), compiler.Month(last, scope));
        var length = LengthOf(from?.Offset, to?.Offset, scope);
        if (length > RiderLimits.RangeMonths)
        {
            return compiler.Fault(written.From.Place, TooLong($"This range has {length:N0} months"));
        }

        // The work of a range of known length is counted now. Any other pays for itself as it runs.
        var inner = (length is { } months ? scope.Repeated(months) : scope with { Repeats = 1, Tally = new() }) with
        {
            IsInRange = true,
            Reach = length == 0 ? null : scope.ShiftOf(to?.Offset),
        };
        scope.Formula.HasOpenRange |= length is null;
        inner.Spend(Tally.Reading);
        if (compiler.Number(written.Body, inner) is not { } body || from is null || to is null)
        {
            return Faulty.Reported;
        }

        if (written.Name == "sum" && body.LongerLine is { } longer)
        {
            compiler.Findings.Warn(
                "repeated-period",
                longer.Place,
                $"'{longer.Text}' is a line of a period of several months, so this sum counts it once for each month."
            );
        }

        var stepsAMonth = length is null ? Math.Min(inner.Tally.Steps, RiderLimits.Work) : 0;
        return new Amount(
            frame => Run(written, frame, from.Value(frame), to.Value(frame), body, stepsAMonth),
            body.Dimension
        )
        {
            Label = body.Label,
            IsFixed = body.IsFixed,
        };
    }

    private static Figure Run(Over written, Frame frame, When from, When to, Amount body, long stepsAMonth)
    {
        if ((from.Gap ?? to.Gap) is { } gap)
        {
            return gap;
        }

        var count = Math.Max(0, to.Month.Ordinal - from.Month.Ordinal + 1);
        if (count > RiderLimits.RangeMonths)
        {
            return new Abandoned(TooLong($"{written.Source} has {count:N0} months"));
        }

        if (
            stepsAMonth > 0
            && (frame.Reckoning.Allowance < 0 || (frame.Reckoning.Allowance -= count * stepsAMonth) < 0)
        )
        {
            return new Abandoned($"{written.Source} is past the limit on a calculation's work.");
        }

        var figures = new Figure[count];
        for (var i = 0; i < count; i++)
        {
            figures[i] = body.Value(frame with { Month = from.Month + i });
        }

        return Combined(written, figures);
    }
}
