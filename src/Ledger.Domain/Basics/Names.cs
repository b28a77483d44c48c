namespace Ledger.Domain.Refusals;

/// <summary>
/// Names as people type them: matched without regard to case, and answered with the nearest when unknown.
/// </summary>
public static class Names
{
    private const int Shown = 80;

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static bool Same(string? a, string? b) => Comparer.Equals(a, b);

    public static string Quote(string text) => $"'{Shorten(text)}'";

    /// <summary>As much as a message shows, never cut inside a character.</summary>
    public static string Shorten(string text) =>
        text.Length > Shown ? $"{text[..(char.IsHighSurrogate(text[Shown - 1]) ? Shown - 1 : Shown)]}…" : text;

    public static string Title(string name) => name.Length == 0 ? name : char.ToUpperInvariant(name[0]) + name[1..];

    /// <summary>
    /// A title as it reads inside a sentence. One that starts with an abbreviation keeps its capitals.
    /// </summary>
    internal static string InSentence(string title) =>
        title is [var first, var second, ..] && char.IsLower(second)
            ? char.ToLowerInvariant(first) + title[1..]
            : title;

    /// <summary>As in "fuel-burned 2024-01 (fuel diesel)".</summary>
    internal static string OfEntry(string type, YearMonth month, IReadOnlyList<KeyValuePair<string, string>> key) =>
        key.Count == 0 ? $"{type} {month.Iso}" : $"{type} {month.Iso} ({OfCells(key)})";

    internal static string OfCells(IEnumerable<KeyValuePair<string, string>> cells) =>
        string.Join(", ", cells.Select(cell => $"{cell.Key} {cell.Value}"));

    /// <summary>The known spelling of <paramref name="given"/>.</summary>
    public static Outcome<string> Choose(string what, string given, IEnumerable<string> known) =>
        Find(what, given, known, name => name);

    public static Outcome<T> Find<T>(
        string what,
        string given,
        IEnumerable<T> known,
        Func<T, string> name,
        RefusalKind kind = RefusalKind.Invalid
    )
        where T : class
    {
        var wanted = given.Trim();
        return known.FirstOrDefault(item => Same(name(item), wanted)) is { } found
            ? found
            : new Refusal(kind, [new(Unknown(what, wanted, [.. known.Select(name)]))]);
    }

    public static string Unknown(string what, string given, IReadOnlyCollection<string> known)
    {
        var nearest = Nearest(given, known) is { } name ? $" The nearest is '{name}'." : "";
        var all = known.Count is > 1 and <= 8 ? $" Choose from {string.Join(", ", known)}." : "";
        return $"{Quote(given)} is not a known {what}.{nearest}{all}";
    }

    public static string? Nearest(string given, IEnumerable<string> known) =>
        known.MinBy(name => (!BeginsWithWord(name, given), Distance(given, name)));

    private static bool BeginsWithWord(string name, string word) =>
        name.StartsWith(word, StringComparison.OrdinalIgnoreCase) && name.ElementAtOrDefault(word.Length) is '-' or '.';

    /// <summary>
    /// Whether one name is likely another, mistyped. Names that differ in their digits, such as one for each year, are
    /// not.
    /// </summary>
    public static bool IsSlip(string given, string known) =>
        Distance(given, known) <= Math.Min(2, known.Length / 3)
        && given.Where(char.IsDigit).SequenceEqual(known.Where(char.IsDigit));

    /// <summary>Levenshtein distance, over no more of each text than a message would show.</summary>
    public static int Distance(string a, string b)
    {
        var width = Math.Min(b.Length, Shown);
        Span<int> row = stackalloc int[width + 1];
        for (var j = 0; j <= width; j++)
        {
            row[j] = j;
        }

        for (var i = 0; i < Math.Min(a.Length, Shown); i++)
        {
            var diagonal = row[0]++;
            for (var j = 0; j < width; j++)
            {
                var replaced = diagonal + (char.ToLowerInvariant(a[i]) == char.ToLowerInvariant(b[j]) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.Min(replaced, Math.Min(row[j], row[j + 1]) + 1);
            }
        }

        return row[width];
    }

    /// <summary>Free text, trimmed, that every store and file format can hold.</summary>
    public static Outcome<string> Text(string given, int limit = Limits.NameLength, bool manyLines = false)
    {
        var text = given.Trim();
        if (text.Length == 0 || text.Length > limit)
        {
            return Refusal.Invalid($"{Quote(text)} must have from 1 to {limit} characters.");
        }

        foreach (var rune in text.EnumerateRunes())
        {
            var isBreak = rune.Value is '\n' or '\r' or '\t';
            if (
                (System.Text.Rune.IsControl(rune) && !(manyLines && isBreak))
                || rune.Value is 0xFFFD or 0xFFFE or 0xFFFF
            )
            {
                return Refusal.Invalid(
                    $"{Quote(text)} holds a control character or a broken one (U+{rune.Value:X4}). Remove it."
                );
            }
        }

        return text;
    }

    /// <summary>An id that is safe in a route and a file name.</summary>
    public static Outcome<string> Id(string given) =>
        given.Length is > 0 and <= 64
        && char.IsAsciiLetterOrDigit(given[0])
        && given.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_')
            ? given
            : Refusal.Invalid(
                $"{Quote(given)} is not an id: use up to 64 letters, digits, hyphens and underscores, "
                    + "starting with a letter or digit."
            );
}
