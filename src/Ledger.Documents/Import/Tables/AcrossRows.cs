using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>
/// Reads a table whose months run across the top. Rows that each hold one field of an entry are put together.
/// </summary>
internal sealed class AcrossRows(Table table, CellReader cells, Findings findings)
{
    private readonly Dictionary<string, Draft> _entries = new(Names.Comparer);
    private readonly Dictionary<EntryType, Vocabulary> _words = [];

    /// <summary>
    /// The entries that begin in this row. <paramref name="fill"/> gives one the fields that the row's own columns
    /// hold.
    /// </summary>
    public IEnumerable<Draft> Read(GridRow row, Action<Draft, GridRow> fill)
    {
        if (FieldOf(row) is not var (field, named))
        {
            yield break;
        }

        var unit = RowUnit.Of(table, row, field, findings) ?? FromTitle(row, field, named) ?? named;
        foreach (var header in table.Across)
        {
            if (MonthOf(header, row) is not { } month)
            {
                continue;
            }

            var place = table.Grid.PlaceOf(row, header.Column);
            if (row[header.Column] is not { } cell || NumberText.MeansNoData(cell.Text))
            {
                var what = row[header.Column] is { } mark ? $"has no figure ({mark.Text})" : "is blank";
                findings.Warn(
                    "blank",
                    place,
                    $"{Label(row)}{what} for {month.Iso}, so it was left out. A blank is not zero."
                );
                findings.Skip(place, "Blank.");
                continue;
            }

            var fresh = new Draft(table.Grid, row) { Place = place };
            fresh.Set(Role.Month, month.Iso, table.Header, header.Column);
            fill(fresh, row);

            // A field that comes twice starts a second entry, which the posting refuses by both places.
            var key = table.RoleColumn(Role.Field) is not null
                ? string.Join('\u001f', fresh.Cells.Select(pair => $"{pair.Key}={pair.Value}"))
                : null;
            var draft = key switch
            {
                null => fresh,
                _ when _entries.TryGetValue(key, out var begun) && !begun.Cells.ContainsKey(field.Name) => begun,
                _ => _entries[key] = fresh,
            };
            draft.Set(field.Name, cells.Read(row, cell, field, UnitUnder(header, unit)), row, header.Column);
            draft.Cover(row, header.Column);
            if (draft == fresh)
            {
                yield return draft;
            }
        }
    }

    private Measure? FromTitle(GridRow row, Field field, Measure? named)
    {
        if (table.TitleUnits.Count == 0 || table.IsScaled(field.Name))
        {
            return null;
        }

        var own = named ?? Measure.In(table.RoleCell(row, Role.Field)?.Text ?? "");
        return table.TitleUnits.Find(title => title.Governs(field.Unit, own, findings))?.Unit;
    }

    // A plain "$" only repeats the kind of unit. "kWh" over one month contradicts a title's MWh, and is nearer.
    private Measure? UnitUnder(Cell header, Measure? ofRow)
    {
        var own = table.MonthUnits.GetValueOrDefault(header.Column);
        if (
            own is { Factor: 1, Base: not "$" }
            && ofRow is null
            && table.AcrossUnit is { Factor: not 1 } titled
            && titled.Base == own.Base
        )
        {
            TitleUnit.Conflict(table.Grid.Place, titled.Text, own, findings);
            return own;
        }

        return own is { Factor: not 1 } ? own : ofRow ?? table.AcrossUnit;
    }

    private string Label(GridRow row) =>
        row.Cells[0].Column < table.Across[0].Column ? $"{Names.Quote(row.Cells[0].Text)} " : "it ";

    private YearMonth? MonthOf(Cell header, GridRow row)
    {
        var month = cells.Month(table.Header, header, Role.Month, table.RoleCell(row, Role.Year));
        if (month is not { } known || table.Mapping?.Months?.Takes(known) != false)
        {
            return month;
        }

        if (table.LeftOut.Add(header.Column))
        {
            findings.Skip(
                table.Grid.Within($"column {ColumnLetters.Of(header.Column)}"),
                $"{known.Iso} is outside the months that the mapping takes."
            );
        }

        return null;
    }

    private (Field Field, Measure? Unit)? FieldOf(GridRow row)
    {
        if (table.TypeOf(row) is not { } type)
        {
            return table.CellOf(row, Role.Type) is { } given
                ? Refuse(
                    given,
                    Role.Type,
                    Names.Unknown(
                        "entry type",
                        given.Text,
                        [.. table.Book.Mechanism.EntryTypes.Select(known => known.Name)]
                    )
                )
                : Refuse(row.Cells[0], Role.Type, "It is required.");
        }

        if (table.RoleCell(row, Role.Field) is not { } cell)
        {
            return table.AcrossFields(type) is [var only]
                ? (only, null)
                : Refuse(
                    row.Cells[0],
                    Role.Field,
                    $"Nothing says which figure of {type.Name} this row holds. Name it in a column headed field."
                );
        }

        var words = _words.GetValueOrDefault(type) ?? (_words[type] = new(type.Values, []));
        return words.Match(cell.Text) is { } heading
            ? (type.Field(heading.Name)!, heading.Unit)
            : Refuse(cell, Role.Field, Names.Unknown($"figure of {type.Name}", cell.Text, [.. words.Names]));

        (Field, Measure?)? Refuse(Cell at, string role, string message)
        {
            findings.Fault(table.Grid, row, at.Column, role, message);
            return null;
        }
    }
}
