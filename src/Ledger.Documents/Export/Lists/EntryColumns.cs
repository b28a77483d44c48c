namespace Ledger.Documents.Export;

/// <summary>Entries of several types as one table that posts back.</summary>
internal static class EntryColumns
{
    /// <summary>
    /// Keys before values, in the order that the mechanism declares them. Types share a column where their fields share
    /// a name.
    /// </summary>
    public static List<Field> Of(Book book, IEnumerable<EntryType> types, IEnumerable<Entry> entries) =>
        [
            .. book
                .Mechanism.EntryTypes.Intersect(types)
                .SelectMany(type => type.FieldsFor(entries))
                .OrderBy(field => !field.IsKey)
                .DistinctBy(field => field.Name),
        ];

    /// <summary>
    /// A number is written as it is, with its sign; any other text is kept from running as a formula.
    /// </summary>
    public static CsvCell Cell(Field? field, Func<Field, string?> textOf)
    {
        if (field is null || textOf(field) is not { } text)
        {
            return "";
        }

        // As a number, account 01823 would lose its zero.
        var isNumber =
            field.Number is not null
            || (
                field.Kind == FieldKind.Setting
                && Decimals.Parse(text) is { IsRefused: false } number
                && $"{number.Value}" == text
            );
        return isNumber ? new CsvCell(Written: text) : (CsvCell)text;
    }
}
