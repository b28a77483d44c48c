using Ledger.Domain.Filings;

namespace Ledger.Domain.Figures;

/// <summary>A number that the tariff or the calendar fixes.</summary>
public sealed class Constant(decimal value) : Figure(value);

/// <summary>One field of one entry.</summary>
public sealed class EntryFigure(Entry entry, Field field, decimal value) : Figure(value)
{
    public Entry Entry { get; } = entry;

    public Field Field { get; } = field;
}

/// <summary>A setting as in force from some month; <see cref="Index"/> picks one number of a list.</summary>
public sealed class SettingFigure(DatedSetting setting, int? index, decimal value) : Figure(value)
{
    public DatedSetting Setting { get; } = setting;

    public int? Index { get; } = index;
}

/// <summary>A figure that a filing froze, or that its rejection put in its place.</summary>
public sealed class FilingFigure(Filing filing, string lineId, decimal value) : Figure(value)
{
    public Filing Filing { get; } = filing;

    public string LineId { get; } = lineId;
}

/// <summary>Stands where a needed input has not been posted.</summary>
public sealed class MissingFigure(MissingInput input) : Figure(0, input)
{
    public MissingInput Input { get; } = input;
}
