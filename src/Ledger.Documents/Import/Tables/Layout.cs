using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>
/// Works out what each column of a sheet holds. <see cref="Gaps"/> says why the sheet is no table of entries.
/// </summary>
internal sealed class Layout
{
    private static readonly string[] Roles = [.. Role.All, Role.Note];

    private Layout(Table table) => (Table, Vocabulary) = (table, new(table.Fields, Roles));

    public Table Table { get; }

    public Vocabulary Vocabulary { get; }

    public List<Fault> Gaps { get; } = [];

    /// <summary>Faults of a sheet that is plainly meant to be posted.</summary>
    public List<Fault> Clashes { get; } = [];

    public static Outcome<Layout> Of(Book book, Grid grid, EntryType? type, YearMonth? month, Mapping? mapping)
    {
        Field[] all = [.. book.Mechanism.EntryTypes.SelectMany(known => known.Fields)];
        var words = new Vocabulary(all, Roles);
        var index = Header.Find(grid, words, mapping);
        (grid, index) = HeaderRepair.ByLetter(grid, index, all, mapping) ?? (grid, index);
        if (index < 0)
        {
            var example = string.Join(
                ", ",
                type is null ? ["type", "month", "kwh"] : type.Fields.Select(field => field.Name).Prepend("month")
            );
            var message = mapping?.HeaderRow is { } row
                ? $"Row {row}, which the mapping names as the header, is empty."
                : $"No header row was found. Put the field names, such as {example}, "
                    + "in a row above the figures, or name the columns in a mapping.";
            return Refusal.Invalid([new(message, grid.Place)]);
        }

        grid = HeaderRepair.Aligned(grid, index);
        var namesTypes = mapping?.Columns?.ContainsKey(Role.Type)
            ?? grid.Rows[index].Cells.Any(cell => words.Match(cell.Text)?.Name == Role.Type);
        var layout = new Layout(
            new(book, grid, index, mapping)
            {
                Type = type,
                Month = month,
                Fields = type is null || namesTypes ? all : type.Fields,
            }
        );
        layout.BindMapped();
        layout.BindNamed();
        layout.BindSide();
        new MonthColumns(layout.Table, layout.Clashes).Bind();
        layout.FindGaps();
        return layout;
    }

    private void BindMapped()
    {
        IEnumerable<KeyValuePair<string, string>> sides = Table.Mapping?.Net is { } net
            ? [new(Role.Debit, net.Debit), new(Role.Credit, net.Credit)]
            : [];
        foreach (var (name, title) in sides.Concat(Table.Mapping?.Columns?.AsEnumerable() ?? []))
        {
            var found = Header.Column(Table.Header, title);
            if (found.IsRefused)
            {
                Gap(found.Refusal.Message, name);
            }
            else
            {
                var text = Table.Header[found.Value]?.Text ?? title;
                var unit = Vocabulary.Match(text)?.Unit is { Factor: not 1 } scaled ? scaled : Measure.In(text);
                Table.Columns[name] = new(found.Value, text, name, unit);
            }
        }
    }

    private void BindNamed()
    {
        var mapped = Table.Columns.Values.ToList();
        var above = Table.Titles is [.., var last] && last.Number == Table.Header.Number - 1 ? last : null;
        var headings = Table
            .Header.Cells.Where(cell => !mapped.Exists(column => column.Index == cell.Column))
            .Select(cell => (cell, Heading: Vocabulary.Match(cell.Text) ?? MatchUnder(above?[cell.Column], cell)));
        foreach (var (cell, heading) in headings.OrderBy(pair => pair.Heading?.IsExact != true))
        {
            if (
                heading is null
                || (heading.Name == Role.Note && Table.IsRole(Role.Note))
                || mapped.Exists(column => column.Name == heading.Name)
                || !IsWanted(heading)
            )
            {
                Table.Unread.Add(cell);
            }
            else if (!Table.Columns.TryAdd(heading.Name, new(cell.Column, cell.Text, heading.Name, heading.Unit)))
            {
                var first = Table.Columns[heading.Name];
                Table.Unread.Add(cell);
                if (heading.IsExact || Vocabulary.Match(first.Title)?.IsExact == false)
                {
                    var message =
                        $"{Names.Quote(cell.Text)} and {Names.Quote(first.Title)} in column "
                        + $"{ColumnLetters.Of(first.Index)} "
                        + $"both hold {heading.Name}. Remove one, or choose in a mapping.";
                    Clashes.Add(
                        new(message, Table.Grid.PlaceOf(Table.Header, cell.Column), heading.Name, Table.Header.Number)
                    );
                }
            }
        }
    }

    // A header may take two rows, as with Fuel over Cost.
    private Heading? MatchUnder(Cell? above, Cell cell) =>
        above is { } group ? Vocabulary.Match($"{group.Text} {cell.Text}") : null;

    // A mapping that lists columns has chosen them, so others are read only where an entry would be incomplete or
    // misread without them.
    private bool IsWanted(Heading heading) =>
        Table.Mapping switch
        {
            { } mapping
                when mapping.Constants?.ContainsKey(heading.Name) == true
                    || mapping.Net?.Field == heading.Name
                    || mapping.Across == heading.Name => false,
            { Columns: not null, OtherColumns: not "read" } => heading.Name switch
            {
                Role.Month => heading.IsExact || Table.Month is null,
                Role.Type => Table.Type is null,
                Role.Unit or Role.Year or Role.Void or Role.Side or Role.Estimate => true,
                _ => Table.Fields.Any(field => field.Name == heading.Name && !field.IsOptional),
            },
            _ => true,
        };

    /// <summary>A column of nothing but Dr and Cr says so whatever its header, or with none.</summary>
    private void BindSide()
    {
        const int RowsSampled = 200;
        if (Table.Columns.ContainsKey(Role.Side) || !Table.IsRole(Role.Side) || Table.Mapping?.Net is not null)
        {
            return;
        }

        var read = Table.Columns.Values.Select(column => column.Index).ToHashSet();
        var marks = Table
            .Body.Take(RowsSampled)
            .Where(row => row.Cells.Length > 1)
            .SelectMany(row => row.Cells)
            .Where(cell => !read.Contains(cell.Column))
            .GroupBy(cell => cell.Column)
            .FirstOrDefault(column =>
                column.All(cell => Sides.Of(cell.Text) is not null)
                && (column.Any(cell => cell.Text.Length > 1) || column.DistinctBy(cell => cell.Text).Count() > 1)
            );
        if (marks is not null)
        {
            Table.Columns[Role.Side] = new(marks.Key, Table.Header[marks.Key]?.Text ?? Role.Side, Role.Side);
            Table.Unread.RemoveAll(cell => cell.Column == marks.Key);
        }
    }

    private void FindGaps()
    {
        if (Table is { Month: null, Across: [] } && !Table.Columns.ContainsKey(Role.Month))
        {
            Gap($"No column holds the month. Add one, or state it: {Hints.How("month", "2024-03")}.", Role.Month);
        }

        if (Table.Columns.ContainsKey(Role.Type))
        {
            return;
        }

        if (Table.Type is not { } type)
        {
            var fitting = Table
                .Book.Mechanism.EntryTypes.Where(known =>
                    Table.Columns.Keys.All(name => Role.All.Contains(name) || known.Field(name) is not null)
                )
                .Where(known => known.Values.Count > 0 && !Lacking(known).Any())
                .Select(known => known.Name)
                .DefaultIfEmpty("NAME")
                .Take(4);
            Gap(
                "Nothing says which type of entry this is. Add a type column, or state it: "
                    + $"{Hints.How("type", [.. fitting])}.",
                Role.Type
            );
            return;
        }

        foreach (var field in Lacking(type))
        {
            var nearest = Names.Nearest(field.Name, Table.Unread.Select(cell => cell.Text)) is { } text
                ? $" The nearest header is {Names.Quote(text)}."
                : "";
            Gap(
                Table.Across.Count > 0 && field.Number is not null
                    ? $"Months run across the top, and {type.Name} has several figures. "
                        + "Add a column headed field that says which one each row holds."
                    : $"No column holds {field.Name}, which {type.Name} needs.{nearest} Head a column "
                        + $"{field.Name}, or name one in a mapping.",
                field.Name
            );
        }
    }

    private IEnumerable<Field> Lacking(EntryType type)
    {
        var across = Table.Across.Count == 0 ? [] : Table.AcrossFields(type);
        return type
            .Fields.Where(field =>
                !field.IsOptional
                && !Table.Supplies(field.Name)
                && (field.IsKey || !Table.Columns.ContainsKey(Role.Void))
            )
            .Where(field => !across.Contains(field) || (across.Count > 1 && Table.RoleColumn(Role.Field) is null));
    }

    private void Gap(string message, string field)
    {
        if (!Gaps.Exists(gap => gap.Field == field))
        {
            Gaps.Add(new(message, Table.Grid.PlaceOf(Table.Header), field, Table.Header.Number));
        }
    }
}
