using Ledger.Domain.Analysis;
using Ledger.Domain.Closing;
using Ledger.Service.Web.Markup;

namespace Ledger.Service.Web.Forms;

/// <summary>One row of the form. The keys in <paramref name="Fixed"/> are printed, and every other field is a control.</summary>
public sealed record GridRow(int Number, EntryType Type, IReadOnlyDictionary<string, string> Fixed, Entry? Posted)
{
    public string NameOf(string field) => $"r{Number}.{field}";
}

/// <summary>A month's entries as rows of controls, and the rows that those controls send back.</summary>
public sealed class EntryGrid(LedgerPage page, Book book, YearMonth month)
{
    public const string Withdraw = "void", Record = "record";

    private IReadOnlyList<Domain.Mechanisms.StandIn> Expected => field ??= Outlook.Volumes(book, month);

    /// <summary>What the month has or is expected to have, with a spare row for each type that can take another.</summary>
    public IReadOnlyList<GridRow> Lay(IEnumerable<EntryType> types)
    {
        var expected = ExpectedEntry.In(book, month).ToLookup(row => row.Type);
        var rows =
            from type in types
            let known = type.IsMonthly ? expected[type] : book.Entries.Of(type, month).Select(entry => new ExpectedEntry(type, month, entry.KeyCells, entry))
            from row in type.Keys.Count > 0 || !known.Any() ? known.Append(new(type, month, [], null)) : known
            select row;
        return [.. rows.Select((row, i) => new GridRow(i + 1, row.Type, row.Key.ToDictionary(), row.Posted))];
    }

    /// <summary>The rows as the form laid them out, which the book may no longer do.</summary>
    public IReadOnlyList<GridRow> Sent() =>
    [
        .. from number in Enumerable.Range(1, page.Request.Form.Count).TakeWhile(number => page.Given($"r{number}.type") is not null)
           from type in book.Mechanism.EntryTypes.Where(type => type.Name == page.Given($"r{number}.type"))
           let keys = type.Keys.Where(key => page.Given($"r{number}.fixed.{key.Name}") is not null).ToDictionary(key => key.Name, key => page.Given($"r{number}.fixed.{key.Name}")!)
           let posted = page.Given($"r{number}.posted") is null ? null : book.Entries.Find(new(type, month, EntryKey.Join(type.Keys, key => keys.GetValueOrDefault(key.Name))))
           select new GridRow(number, type, keys, posted),
    ];

    /// <summary>A row in which nothing was typed is left out: a blank is not zero.</summary>
    public IReadOnlyList<Row> Read(IEnumerable<GridRow> rows) =>
    [
        .. from row in rows
           let typed = row.Type.Fields.Where(field => !row.Fixed.ContainsKey(field.Name) && page.Given(row.NameOf(field.Name)) is not null).ToDictionary(field => field.Name, field => Text(row, field))
           let isVoid = page.Given(row.NameOf(Withdraw)) is not null
           where typed.Count > 0 || isVoid || page.Given(row.NameOf(Record)) is not null || (row.Posted is not null && row.Type.Values.Count > 0)
           select new Row($"{row.Type.Title} {Show.Key(row.Fixed)}".TrimEnd(), new Dictionary<string, string>(
               [new("type", row.Type.Name), new("month", month.Iso), new(Withdraw, isVoid ? "true" : "false"), .. row.Fixed, .. typed]))
           { Number = row.Number },
    ];

    /// <summary>What an empty cell held the month before, or else what the forecasts lead the ledger to expect.</summary>
    public string? Hint(GridRow row, Field field)
    {
        if (row.Posted is not null || field.Number is not { } number || !row.Type.IsMonthly)
        {
            return null;
        }

        var key = EntryKey.Join(row.Type.Keys, each => row.Fixed.GetValueOrDefault(each.Name));
        var expected = Expected.Where(standIn => standIn.Type == row.Type && EntryKey.Join(row.Type.Keys, each => standIn.Key.FirstOrDefault(cell => cell.Field == each.Name).Name) == key)
            .SelectMany(standIn => standIn.Values).FirstOrDefault(value => value.Field == field.Name).Figure?.Value;
        return book.Entries.Find(new(row.Type, month - 1, key)) is { } before ? $"Last month {field.Unit.Format(number(before))}"
            : expected is { } figure ? $"Expected {field.Unit.Format(figure)}"
            : null;
    }

    private string Text(GridRow row, Field field) => page.Given(row.NameOf(field.Name)) is var text && field.Number is null ? text! : Typing.Number(text!);
}
