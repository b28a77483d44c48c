namespace Ledger.Domain.Figures;

/// <summary>A number that the tariff or the calendar fixes.</summary>
public sealed class Constant(decimal value) : Figure(value);

/// <summary>Stands where a needed input has not been posted.</summary>
public sealed class MissingFigure(MissingInput input) : Figure(0, input)
{
    public MissingInput Input { get; } = input;
}

/// <summary>Stands where a calculation was given up.</summary>
internal sealed class Abandoned(string cause) : Figure(0, new Unworkable(cause));

/// <summary>A figure that someone gave: posted, set or filed.</summary>
internal interface IInput
{
    /// <summary>In full, so that it can be found again.</summary>
    string Origin { get; }

    /// <summary>The month that it is about, where it is about one.</summary>
    YearMonth? Month => null;

    /// <summary>
    /// What a formula calls it. <paramref name="shorten"/> gives a setting's name as the formula's own line sees it.
    /// </summary>
    string NameIn(Func<string, string> shorten);
}
