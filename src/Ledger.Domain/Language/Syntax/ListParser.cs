namespace Ledger.Domain.Language;

/// <summary>Reads <c>list class "Classes" = homes, shops through 2026-06, cars from 2026-01</c>.</summary>
internal static class ListParser
{
    public static ListSyntax Read(Cursor cursor)
    {
        var (name, label) = (cursor.Name("the list's name"), cursor.Label());
        cursor.Expect("=", "'=' and its items");
        return new(
            name,
            label,
            cursor.Separated(() =>
                new ItemSyntax(
                    cursor.Item("an item, such as residential"),
                    MonthAfter(cursor, "from"),
                    MonthAfter(cursor, "through")
                )
            )
        );
    }

    private static YearMonth? MonthAfter(Cursor cursor, string word)
    {
        if (!cursor.Takes(word))
        {
            return null;
        }

        if (cursor.Peek().Kind == TokenKind.Month && Months.Parse(cursor.Peek().Text) is { IsRefused: false } month)
        {
            cursor.Take();
            return month.Value;
        }

        cursor.Lacks("a month, such as 2026-01");
        return null;
    }
}
