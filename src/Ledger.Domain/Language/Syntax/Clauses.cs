namespace Ledger.Domain.Language;

/// <summary>The parts that several statements share.</summary>
internal static class Clauses
{
    extension(Cursor cursor)
    {
        /// <summary>The lists after <c>for</c>, if it is there.</summary>
        public List<Word> For() => cursor.Takes("for") ? cursor.Separated(() => cursor.Name("the name of a list")) : [];

        /// <summary>The unit after <c>in</c>, if it is there.</summary>
        public string? In()
        {
            if (!cursor.Takes("in"))
            {
                return null;
            }

            var unit = cursor.Verbatim("=", "for");
            if (unit.Text.Length == 0)
            {
                cursor.Lacks("a unit, such as $ or kWh");
            }
            else if (unit.Text.Length > RiderLimits.UnitLength)
            {
                cursor.Fail(unit.Place, $"A unit has at most {RiderLimits.UnitLength} characters. Is an '=' missing?");
            }

            return cursor.HasFailed ? null : unit.Text;
        }

        /// <summary>The formula after <c>=</c>.</summary>
        public Expression Formula()
        {
            cursor.Expect("=", "'=' and a formula");
            var written = cursor.Rest();
            return FormulaParser.Read(cursor) with { Whole = written };
        }

        public Assignment Assignment(string what) => new(cursor.Name(what), cursor.For(), cursor.Formula());

        public FieldSyntax Field()
        {
            var field = new FieldSyntax(cursor.Name("a name"), cursor.Label(), cursor.In(), null);
            if (!cursor.Takes("="))
            {
                return field;
            }

            if (!cursor.HasOneNumberLeft)
            {
                cursor.Fail(
                    field.Name.Place,
                    "A line with a formula belongs under workings or a worksheet. "
                        + "Here there can be only figures that are given."
                );
                return field;
            }

            return field with
            {
                Default = cursor.Number(),
            };
        }

        public Periodicity Periods()
        {
            if (cursor.Takes("starting"))
            {
                return Periodicity.Starting(cursor.Separated(() => MonthOfYear(cursor)));
            }

            PeriodLength? length = cursor.Peek().Text switch
            {
                "monthly" => PeriodLength.Month,
                "quarterly" => PeriodLength.Quarter,
                "yearly" => PeriodLength.Year,
                _ => null,
            };
            if (length is null)
            {
                cursor.Lacks("monthly, quarterly, yearly, or the months in which periods start, as in: starting July");
            }

            cursor.Take();
            return Periodicity.Of(length ?? PeriodLength.Month);
        }

        /// <summary>The months in <c>billed N months later</c>, or 0.</summary>
        public int BillingLag()
        {
            if (!cursor.Takes("billed"))
            {
                return 0;
            }

            var (place, months) = (cursor.Peek().Place, cursor.Number("a number, as in: billed 3 months later"));
            if (!decimal.IsInteger(months) || months is < 0 or > RiderLimits.BillingLag)
            {
                cursor.Fail(place, $"Give a whole number of months from 0 to {RiderLimits.BillingLag}.");
                return 0;
            }

            cursor.Expect(cursor.Peek().Is("month") ? "month" : "months", "'months later'");
            cursor.Expect("later");
            return (int)months;
        }
    }

    private static int MonthOfYear(Cursor cursor)
    {
        var month = Months.Named(cursor.Peek().Text);
        if (month is null)
        {
            cursor.Lacks("the name of a month in full, such as July");
        }

        cursor.Take();
        return month ?? 1;
    }
}
