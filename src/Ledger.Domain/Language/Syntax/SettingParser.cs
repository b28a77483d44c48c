namespace Ledger.Domain.Language;

/// <summary>Reads <c>setting</c> and <c>set</c>.</summary>
internal static class SettingParser
{
    public static SettingSyntax Setting(Cursor cursor)
    {
        var (name, label, lists) = (cursor.Name("the setting's name"), cursor.Label(), cursor.For());
        if (cursor.Takes("one"))
        {
            cursor.Expect("of");
            var choices = cursor.Separated(() => cursor.Item("a word"));
            return new(name, label, lists, null, choices, cursor.Takes("=") ? [(null, cursor.Item("a word"))] : []);
        }

        var unit = cursor.In();
        lists = lists.Count > 0 ? lists : cursor.For();
        return new(name, label, lists, unit, [], cursor.Takes("=") ? Values(cursor, lists.Count > 0) : []);
    }

    /// <summary>Its value is read by the setting's own rules, so here it is only cut at its commas.</summary>
    public static SetSyntax Set(Cursor cursor)
    {
        var name = cursor.Verbatim("=");
        cursor.Expect("=", "'=' and a value");
        var isBracketed = cursor.Takes("[");
        var values = isBracketed && cursor.Peek().Is("]") ? [] : cursor.Separated(() => Value(cursor));
        if (isBracketed)
        {
            cursor.Expect("]");
        }

        return new(name, values);
    }

    private static string Value(Cursor cursor)
    {
        var (first, next) = (cursor.Peek(), cursor.Peek(1));
        if (first.Kind is TokenKind.Text or TokenKind.Number && (next.Kind == TokenKind.End || next.IsAny(",", "]")))
        {
            return cursor.Take().Text;
        }

        var value = cursor.Verbatim(",", "]").Text;
        if (value.Length == 0)
        {
            cursor.Lacks("a value");
        }

        return value;
    }

    private static List<(Word? Item, Word Value)> Values(Cursor cursor, bool hasItems) =>
        hasItems && !cursor.HasOneNumberLeft
            ? cursor.Separated<(Word?, Word)>(() =>
                (cursor.Item("an item and its number, as in: homes 1.05"), Number(cursor))
            )
            : [(null, Number(cursor))];

    private static Word Number(Cursor cursor)
    {
        var place = cursor.Peek().Place;
        return new(Decimals.Text(cursor.Number()), place);
    }
}
