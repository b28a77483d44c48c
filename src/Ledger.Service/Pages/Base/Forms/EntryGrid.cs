using Ledger.Domain.Analysis;
using Ledger.Domain.Closing;
using Ledger.Service.Pages.Base.Markup;

namespace Ledger.Service.Pages.Base.Forms;

/// <summary>
/// One row of the form. Its keys are those in <paramref name="Fixed"/>, unless it is spare and they are typed too.
/// </summary>
public sealed record GridRow(
    int Number,
    EntryType Type,
    IReadOnlyDictionary<string, string> Fixed,
    Entry? Posted,
    bool IsSpare
)
{
    /// <summary>The version of the entry that the row showed when the form was opened; 0 for none.</summary>
    public int Seen { get; init; } = Posted?.Envelope.Version ?? 0;

    /// <summary>Whether its sender changed anything in it.</summary>
    public bool IsChanged { get; init; }

    public string Title => $"{Type.Title} {(IsSpare && Type.Keys.Count > 0 ? "(new row)" : Show.Key(Fixed))}".TrimEnd();

    /// <summary>The act that the row's checkbox stands for, if it has one.</summary>
    public string? Checkbox =>
        this switch
        {
            { Posted: not null } => EntryGrid.Withdraw,
            { Type.Values.Count: 0 } => EntryGrid.Record,
            _ => null,
        };

    public string? PlaceholderOf(Field field) =>
        field switch
        {
            { Kind: FieldKind.Month } => "YYYY-MM",
            { IsKey: true } when field == Type.Fields[0] => "Add a row",
            _ => null,
        };

    public string NameOf(string field) => $"r{Number}.{field}";
}

/// <summary>A month's entries as rows of controls, and the rows that those controls send back.</summary>
public sealed class EntryGrid(LedgerPage page, Book book, YearMonth month)
{
    public const string Withdraw = "void",
        Record = "record";

    private IReadOnlyList<Domain.Mechanisms.StandIn> Expected => field ??= Outlook.Volumes(book, month);

    /// <summary>
    /// What the month has or is expected to have, with a spare row for each type that can take another.
    /// </summary>
    public IReadOnlyList<GridRow> Lay(IEnumerable<EntryType> types)
    {
        var expected = ExpectedEntry.In(book, month).ToLookup(row => row.Type);
        List<GridRow> rows = [];
        foreach (var type in types)
        {
            var known = type.IsMonthly
                ? expected[type].ToList()
                :
                [
                    .. book
                        .Entries.Of(type, month)
                        .Select(entry => new ExpectedEntry(type, month, entry.KeyCells, entry)),
                ];
            known.ForEach(row =>
                rows.Add(new(rows.Count + 1, type, row.Key.ToDictionary(), row.Posted, IsSpare: false))
            );
            rows.AddRange(type.Keys.Count > 0 || known.Count == 0 ? [Spare(rows.Count + 1, type)] : []);
        }

        return rows;
    }

    /// <summary>
    /// The rows as the form laid them out, which the book may no longer do, and a new spare where the last was used.
    /// </summary>
    public IReadOnlyList<GridRow> Sent()
    {
        List<GridRow> rows =
        [
            .. from number in Enumerable
                .Range(1, page.Request.Form.Count)
                .TakeWhile(number => page.Given($"r{number}.type") is not null)
            from type in book.Mechanism.EntryTypes.Where(type => type.Name == page.Given($"r{number}.type"))
            let keys = page.AllGiven(type.Keys.Select(key => key.Name), prefix: $"r{number}.fixed.")
            let state = page.Given($"r{number}.state")
            let posted = state == "spare" && type.Keys.Count > 0
                ? null
                : book.Entries.Find(new(type, month, EntryKey.Join(type.Keys, key => keys.GetValueOrDefault(key.Name))))
            let row = new GridRow(number, type, keys, posted, state == "spare")
            {
                Seen = int.TryParse(page.Given($"r{number}.seen"), out var seen) ? seen : 0,
            }
            select row with
            {
                IsChanged = IsChanged(row),
            },
        ];
        var full = rows.Where(row => row.IsSpare && row.Type.Keys.Count > 0)
            .GroupBy(row => row.Type)
            .Where(spares => Read(spares).Count == spares.Count());
        return [.. rows, .. full.Select((spares, i) => Spare(rows.Count + i + 1, spares.Key))];
    }

    /// <summary>
    /// Only the rows that were changed: a blank is not zero, and what a colleague posted meanwhile must stand.
    /// </summary>
    public IReadOnlyList<Row> Read(IEnumerable<GridRow> rows) =>
        [
            .. from row in rows
            let typed = row
                .Type.Fields.Where(field =>
                    !row.Fixed.ContainsKey(field.Name) && page.Given(row.NameOf(field.Name)) is not null
                )
                .ToDictionary(field => field.Name, field => Text(row, field))
            let isVoid = page.Given(row.NameOf(Withdraw)) is not null
            where row.IsChanged
            select new Row(
                row.Title,
                new Dictionary<string, string>([
                    new("type", row.Type.Name),
                    new("month", month.Iso),
                    new(Withdraw, isVoid ? "true" : "false"),
                    .. row.Fixed,
                    .. typed,
                    .. IsMarked(row) ? [new(Estimates.Cell, "true")] : Array.Empty<KeyValuePair<string, string>>(),
                ])
            )
            {
                Number = row.Number,
            },
        ];

    /// <summary>
    /// The changed rows whose entries someone else has posted, corrected or withdrawn since the form was opened.
    /// </summary>
    public IEnumerable<Fault> Overtaken(IEnumerable<GridRow> rows) =>
        from row in rows
        where row.IsChanged && row.Seen != (row.Posted?.Envelope.Version ?? 0)
        select new Fault($"{WhatBecameOf(row)} To go on all the same, preview again.", row.Title, Row: row.Number);

    /// <summary>
    /// What a cell held the month before, or else, while it is empty, what the forecasts lead the ledger to expect.
    /// </summary>
    public string? Hint(GridRow row, Field field)
    {
        if (row.IsSpare || field.Number is not { } number || !row.Type.IsMonthly)
        {
            return null;
        }

        var key = EntryKey.Join(row.Type.Keys, each => row.Fixed.GetValueOrDefault(each.Name));
        var expected = Expected
            .Where(standIn => standIn.Type == row.Type)
            .Where(standIn =>
                EntryKey.Join(row.Type.Keys, each => standIn.Key.FirstOrDefault(cell => cell.Field == each.Name).Name)
                == key
            )
            .SelectMany(standIn => standIn.Values)
            .FirstOrDefault(value => value.Field == field.Name)
            .Figure?.Value;
        if (book.Entries.Find(new(row.Type, month - 1, key)) is { } before)
        {
            return $"Last month {field.Unit.Format(number(before))}";
        }

        return row.Posted is null && expected is { } figure ? $"Expected {field.Unit.Format(figure)}" : null;
    }

    private string WhatBecameOf(GridRow row) =>
        row.Posted switch
        {
            _ when page.Request.Query["month"] != month.Iso =>
                $"This row was opened for another month, and would now go to {month.Iso}.",
            { } entry => $"{entry.Envelope.Actor} has posted {Show.Values(entry)} here since you opened the form.",
            null => "This entry was withdrawn since you opened the form.",
        };

    private bool IsChanged(GridRow row)
    {
        var shown = book.Events.ElementAtOrDefault(row.Seen - 1) as Entry;
        var boxes = row.Type.Fields.Where(field =>
            !row.Fixed.ContainsKey(field.Name) && page.Typed(row.NameOf(field.Name)) is not null
        );
        return page.Given(row.NameOf(Withdraw)) is not null
            || page.Given(row.NameOf(Record)) is not null
            || (shown is not null && shown.IsEstimate != IsMarked(row))
            || boxes.Any(field => page.Given(row.NameOf(field.Name)) != (shown is null ? null : field.Text(shown)));
    }

    private bool IsMarked(GridRow row) =>
        Estimates.CanMark(row.Type) && page.Given(row.NameOf(Estimates.Cell)) is not null;

    private static GridRow Spare(int number, EntryType type) =>
        new(number, type, new Dictionary<string, string>(), null, IsSpare: true);

    private string Text(GridRow row, Field field) =>
        page.Given(row.NameOf(field.Name)) is var text && field.Number is null
            ? text!
            : Typing.Number(text!, field.Unit);
}
