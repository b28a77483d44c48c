using NodaTime.Text;

namespace Ledger.Domain;

/// <summary>Month arithmetic, so that a formula can say <c>m - 1</c>.</summary>
public static class Months
{
    extension(YearMonth month)
    {
        public int Ordinal => (month.Year * 12) + month.Month - 1;

        public YearMonth January => new(month.Year, 1);

        public YearMonth December => new(month.Year, 12);

        public LocalDate FirstDay => month.OnDayOfMonth(1);

        public LocalDate LastDay => month.OnDayOfMonth(month.Days);

        public int Days => CalendarSystem.Iso.GetDaysInMonth(month.Year, month.Month);

        /// <summary>As in 2024-03.</summary>
        public string Iso => $"{month.Year:D4}-{month.Month:D2}";

        public static YearMonth operator +(YearMonth from, int months) => FromOrdinal(from.Ordinal + months);

        public static YearMonth operator -(YearMonth from, int months) => FromOrdinal(from.Ordinal - months);

        /// <summary>Both ends included; empty where <paramref name="last"/> is earlier.</summary>
        public IEnumerable<YearMonth> Through(YearMonth last) =>
            Enumerable.Range(month.Ordinal, Math.Max(0, last.Ordinal - month.Ordinal + 1)).Select(FromOrdinal);
    }

    public static YearMonth Later(YearMonth a, YearMonth b) => a > b ? a : b;

    public static YearMonth Earlier(YearMonth a, YearMonth b) => a < b ? a : b;

    /// <summary>As in July, for 7.</summary>
    internal static string NameOf(int month) =>
        System.Globalization.CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month);

    /// <summary>The month of the year that a word names, in any letter case; null if it names none.</summary>
    internal static int? Named(string word) =>
        Enumerable.Range(1, 12).Where(month => Names.Same(NameOf(month), word)).Cast<int?>().FirstOrDefault();

    /// <summary>As in "2024-01 to 2024-03", or one month alone.</summary>
    internal static string Span(YearMonth first, YearMonth last) =>
        first == last ? first.Iso : $"{first.Iso} to {last.Iso}";

    public static Outcome<YearMonth> Parse(string text) =>
        YearMonthPattern.Iso.Parse(text.Trim())
            is { Success: true, Value: { Year: >= Limits.FirstYear and <= Limits.LastYear } month }
            ? month
            : Refusal.Invalid(
                $"{Names.Quote(text)} is not a month from {Limits.FirstYear} to {Limits.LastYear}, written as 2024-03."
            );

    private static YearMonth FromOrdinal(int ordinal) => new(ordinal / 12, (ordinal % 12) + 1);
}
