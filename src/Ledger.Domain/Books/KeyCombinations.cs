namespace Ledger.Domain.Entries;

internal static class KeyCombinations
{
    /// <summary>Each way to fill a type's required key fields, given the names that each may take.</summary>
    public static IEnumerable<List<KeyValuePair<string, string>>> EveryKey(
        this EntryType type,
        Func<Field, IEnumerable<string>> namesOf
    )
    {
        IEnumerable<List<KeyValuePair<string, string>>> keys =
        [
            [],
        ];
        foreach (var field in type.Keys.Where(field => !field.IsOptional))
        {
            keys =
                from key in keys
                from name in namesOf(field)
                select new List<KeyValuePair<string, string>>(key) { new(field.Name, name) };
        }

        return keys;
    }
}
