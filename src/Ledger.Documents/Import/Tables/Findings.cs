using Ledger.Documents.Import.Grids;

namespace Ledger.Documents.Import.Tables;

/// <summary>Everything that reading a file has to say: faults, warnings, and what it left out.</summary>
internal sealed class Findings
{
    private readonly List<Fault> _faults = [];
    private readonly List<Fault> _passedOn = [];
    private readonly HashSet<Fault> _seenFaults = [];
    private readonly HashSet<Warning> _seenWarnings = [];
    private readonly HashSet<string> _codesSeen = [];
    private (Grid Grid, int First, int Last, int Index)? _run;

    public List<Warning> Warnings { get; } = [];

    public List<Skipped> Skipped { get; } = [];

    public List<string> Ties { get; } = [];

    /// <summary>Everything left out must be listed, so a file with more than can be is refused.</summary>
    private bool IsOverfull => Skipped.Count > ImportLimits.Skipped;

    public Refusal? Refusal
    {
        get
        {
            if (IsOverfull)
            {
                return Budget.Past($"{ImportLimits.Skipped:N0} skipped rows and cells").Refusal;
            }

            return _faults.Count == 0
                ? null
                : Refusal.Invalid(_faults.Concat(_passedOn).OrderBy(fault => fault.Row ?? 0).Take(Limits.FaultsListed));
        }
    }

    public void Fault(Fault fault)
    {
        if (_faults.Count < Limits.FaultsListed && _seenFaults.Add(fault))
        {
            _faults.Add(fault);
        }
    }

    public void Fault(Grid grid, GridRow row, int column, string? field, string message) =>
        Fault(new(message, grid.PlaceOf(row, column), field, row.Number));

    /// <summary>
    /// A fault that the posting will name along with its own. It is listed here only if the file never gets that far.
    /// </summary>
    public void PassOn(Grid grid, GridRow row, int column, string field, string message)
    {
        if (_passedOn.Count < Limits.FaultsListed)
        {
            _passedOn.Add(new(message, grid.PlaceOf(row, column), field, row.Number));
        }
    }

    public void Warn(string code, string place, string message)
    {
        var warning = new Warning(code, $"{Names.Title(place)}: {message}");
        var isNewKind = _codesSeen.Add(code);
        if ((isNewKind || Warnings.Count < Limits.FaultsListed) && _seenWarnings.Add(warning))
        {
            Warnings.Add(warning);
        }
    }

    public void Tie(string place, string message)
    {
        if (Ties.Count < Limits.FaultsListed)
        {
            Ties.Add($"{Names.Title(place)}: {message}");
        }
    }

    public void Skip(string place, string reason)
    {
        if (!IsOverfull)
        {
            Skipped.Add(new(place, reason));
        }
    }

    /// <summary>Neighbouring rows that are skipped for one reason are listed as one range.</summary>
    public void Skip(Grid grid, GridRow row, string reason)
    {
        if (
            !IsOverfull
            && _run is { } run
            && ReferenceEquals(run.Grid, grid)
            && run.Last + 1 == row.Number
            && Skipped[run.Index].Reason == reason
        )
        {
            _run = run with { Last = row.Number };
            Skipped[run.Index] = new(grid.Within($"rows {run.First} to {row.Number}"), reason);
        }
        else
        {
            _run = (grid, row.Number, row.Number, Skipped.Count);
            Skip(grid.PlaceOf(row), reason);
        }
    }

    /// <summary>Rows that are known to follow one another, with only empty ones between.</summary>
    public void Skip(Grid grid, IReadOnlyList<GridRow> rows, string reason)
    {
        if (rows.Count > 0)
        {
            Skip(
                rows.Count == 1 ? grid.PlaceOf(rows[0]) : grid.Within($"rows {rows[0].Number} to {rows[^1].Number}"),
                reason
            );
        }
    }
}
