using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>Finds the months that run across the top of a table, and the column of names beside them.</summary>
internal sealed class MonthColumns(Table table, List<Fault> clashes)
{
    public void Bind()
    {
        var bare = Header.MonthsIn(table.Header, table.Grid).Intersect(table.Unread).ToList();
        var worded = table
            .Unread.Except(bare)
            .Select(cell => (Cell: cell, Header: MonthHeader.Of(cell)))
            .Where(month => IsTaken(month.Header))
            .ToList();
        List<Cell> months =
        [
            .. bare.Concat(worded.Select(month => month.Cell with { Text = month.Header!.Month }))
                .OrderBy(cell => cell.Column),
        ];
        var corner = table.Columns.Values.FirstOrDefault(column =>
            months.Count > 0 && column.Index == table.Header.Cells[0].Column
        );
        var hasOwnFigures = bare.Count == 0 && table.Figures.Any(column => column != corner);
        if (months.Count == 0 || hasOwnFigures || (table.Columns.TryGetValue(Role.Month, out var own) && own != corner))
        {
            if (table.IsRole(Role.Field))
            {
                Unbind(Role.Field);
            }
            return;
        }

        // The corner of such a table often says what the figures are, and not what is beneath it.
        if (corner is not null && (corner.Name == Role.Month || table.Figures.Contains(corner)))
        {
            table.AcrossUnit = corner.Unit ?? Measure.Read(corner.Title);
            table.Columns.Remove(corner.Name);
        }

        var columns = months.Select(month => month.Column).ToHashSet();
        table.AcrossTotals.AddRange(
            table.Unread.Where(cell =>
                !columns.Contains(cell.Column)
                && (
                    TotalLabel.Resembles(cell.Text)
                    || (
                        table.Mapping is null
                        && Words.Key(cell.Text) is "q1" or "q2" or "q3" or "q4" or "ytd" or "yeartodate"
                    )
                )
            )
        );
        table.Unread.RemoveAll(cell => columns.Contains(cell.Column) || table.AcrossTotals.Contains(cell));
        foreach (var (cell, header) in worded.Where(month => Measure.In(month.Header!.Rest) is not null))
        {
            table.MonthUnits[cell.Column] = Measure.In(header!.Rest)!;
        }

        var strangers = worded.FindAll(month =>
            !month.Header!.Describes(table.Type) && table.Mapping?.Subheader is null
        );
        if (
            strangers.Count > 0
            && (
                strangers.Count < months.Count
                || strangers.DistinctBy(month => Words.Key(month.Header!.Rest)).Count() > 1
            )
        )
        {
            var odd = strangers[^1].Cell;
            clashes.Add(
                new(
                    $"{Names.Quote(odd.Text)} is not headed as the other months are. Head them alike, "
                        + "or give the word of those to take as a mapping's subheader.",
                    table.Grid.PlaceOf(table.Header, odd.Column),
                    "subheader",
                    table.Header.Number
                )
            );
        }

        BindNames(months[0].Column - 1, corner);
        table.Across.AddRange(UnderSubheader(months));
    }

    private bool IsTaken(MonthHeader? header) =>
        header is not null
        && (
            table.Mapping?.Subheader is { } chosen
                ? header.Rest.Contains(chosen, StringComparison.OrdinalIgnoreCase)
                : !header.IsQualified && (table.Mapping?.Across is not null || header.Describes(table.Type))
        );

    private void BindNames(int label, Column? corner)
    {
        var isUnheaded =
            label >= 0
            && (table.Header[label] is null || (corner?.Index == label && !table.Columns.ContainsKey(corner.Name)));
        if (
            isUnheaded
            && table.Mapping is null
            && table.Type?.Keys is [var key, ..]
            && !table.Columns.ContainsKey(key.Name)
        )
        {
            table.Columns[key.Name] = new(label, key.Name, key.Name);
        }
    }

    /// <summary>
    /// A month may head several columns, such as Budget and Actual. Only a mapping can say which is meant.
    /// </summary>
    private List<Cell> UnderSubheader(List<Cell> months)
    {
        if (table.Body is not [var below, ..] || !HeadsSeveral(months, below))
        {
            return months;
        }

        var chosen = below
            .Cells.Where(cell =>
                cell.Column >= months[0].Column
                && table.Mapping?.Subheader is { } wanted
                && Words.Same(cell.Text, wanted)
            )
            .ToList();
        if (chosen.Count == 0)
        {
            var heads = below
                .Cells.Where(cell => cell.Column >= months[0].Column)
                .Select(cell => Names.Quote(cell.Text))
                .Distinct()
                .Take(4);
            clashes.Add(
                new(
                    $"Beneath the months stand {string.Join(" and ", heads)}. Say which to take, "
                        + "as a mapping's subheader.",
                    table.Grid.PlaceOf(below),
                    "subheader",
                    below.Number
                )
            );
            return months;
        }

        table.Body.RemoveAt(0);
        table.LeftOut.UnionWith(
            below.Cells.Except(chosen).Select(cell => cell.Column).Where(column => column >= months[0].Column)
        );
        var lastOfMonths = table
            .AcrossTotals.Concat(table.Unread)
            .Select(cell => cell.Column)
            .Where(column => column > months[^1].Column)
            .DefaultIfEmpty(int.MaxValue)
            .Min();
        table.AcrossTotals.Clear();
        return
        [
            .. chosen
                .Where(cell => cell.Column < lastOfMonths)
                .Select(cell => months.FindLast(month => month.Column <= cell.Column) with { Column = cell.Column }),
        ];
    }

    private bool HeadsSeveral(List<Cell> months, GridRow below)
    {
        var heads = below.Cells.Where(cell => cell.Column >= months[0].Column).ToList();
        var isWords =
            heads.Count > 0
            && heads.TrueForAll(cell =>
                cell.Kind == CellKind.Text
                && cell.Text.Any(char.IsLetter)
                && NumberText.Read(cell.Text) is null
                && !NumberText.MeansNoData(cell.Text)
            );
        var isForecast = table.Type?.Cadence == Cadence.Forecast;
        return isWords
            && (
                heads.Exists(cell =>
                    table.Header[cell.Column] is null
                    || (
                        !isForecast
                        && MonthHeader.Qualifies(cell.Text)
                        && months.Exists(month => month.Column == cell.Column)
                    )
                )
            );
    }

    private void Unbind(string role)
    {
        if (table.Columns.Remove(role, out var column) && table.Header[column.Index] is { } cell)
        {
            table.Unread.Add(cell);
        }
    }
}
