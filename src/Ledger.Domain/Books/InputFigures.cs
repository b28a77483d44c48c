using Ledger.Domain.Filings;

namespace Ledger.Domain.Figures;

/// <summary>One field of one entry.</summary>
public sealed class EntryFigure(Entry entry, Field field, decimal value) : Figure(value), IInput
{
    public Entry Entry { get; } = entry;

    public Field Field { get; } = field;

    string IInput.Origin => $"{Field.Name} of {Entry.Description}";

    YearMonth? IInput.Month => Entry.Type.IsMonthly ? Entry.Month : null;

    string IInput.NameIn(Func<string, string> shorten) => $"{Entry.Type.Name}.{Field.Name}";
}

/// <summary>A figure that a filing froze, or that its rejection put in its place.</summary>
public sealed class FilingFigure(Filing filing, string lineId, decimal value) : Figure(value), IInput
{
    public Filing Filing { get; } = filing;

    public string LineId { get; } = lineId;

    /// <summary>The decision that put it in force, or changed it.</summary>
    internal FilingDecided? Decision { get; init; }
    internal bool IsModified => Decision?.ValueOf(LineId) is not null;

    string IInput.Origin => $"{LineId} of filing {Filing.Id}{(IsModified ? $", as {Decision!.InWords}" : "")}";

    string IInput.NameIn(Func<string, string> shorten) => $"filing {Filing.Id}: {LineId}";
}
