namespace Ledger.Domain.Language;

/// <summary>A line and a column, each from 1.</summary>
internal readonly record struct Place(int Line, int Column)
{
    public static readonly Place Top = new(1, 1);

    public Fault Fault(string message) =>
        new(message, $"line {Line}, column {Column}") { Line = Line, Column = Column };
}

/// <summary>The faults and warnings of one file.</summary>
internal sealed class Findings
{
    // Finding the nearest name compares with every name, so a file that is wrong throughout gets it only at first.
    private const int MostSuggestions = 100;

    private readonly List<Fault> _faults = [];
    private readonly List<Warning> _warnings = [];

    public bool HasFaults => _faults.Count > 0;

    public IReadOnlyList<Fault> Faults =>
        [.. _faults.Distinct().OrderBy(fault => (fault.Line, fault.Column)).Take(Limits.FaultsListed)];

    public IReadOnlyList<Warning> Warnings =>
        [.. _warnings.Distinct().OrderBy(warning => (warning.Line, warning.Column)).Take(Limits.FaultsListed)];

    public bool Suggests => _faults.Count < MostSuggestions;

    public void Fault(Place place, string message) => _faults.Add(place.Fault(message));

    public void Unknown(Word word, string what, IEnumerable<string> known) =>
        Fault(word.Place, Names.Unknown(what, word.Text, Suggests ? [.. known.Distinct()] : []));

    public void Warn(string code, Place place, string message) =>
        _warnings.Add(new(code, message) { Line = place.Line, Column = place.Column });
}
