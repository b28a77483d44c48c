using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>A unit that a title, a footnote or a sheet's name gives.</summary>
internal sealed record TitleUnit(Measure Unit, string Text, string Place)
{
    public const string Remedy = "Put the unit in their headers, as in Cost ($000), or give a scale in a mapping.";

    /// <summary>Whether it is the unit of a field's figures, whose own label names <paramref name="own"/>.</summary>
    public bool Governs(Unit field, Measure? own, Findings findings)
    {
        if (Unit.IsUnclear || Unit.Base.Length == 0 || Unit.To(field) is null)
        {
            return false;
        }

        if (own is null or { Base: "$", Factor: 1 })
        {
            return true;
        }

        if (own.Factor != Unit.Factor)
        {
            Conflict(Place, Text, own, findings);
        }

        return false;
    }

    public static void Unclear(string place, string text, Findings findings) =>
        findings.Warn(
            "unit-unclear",
            place,
            $"{Names.Quote(text)} may give a unit or a scale, and none was applied. {Remedy}"
        );

    public static void Conflict(string place, string text, Measure taken, Findings findings) =>
        findings.Warn(
            "unit-conflict",
            place,
            $"{Names.Quote(text)} names another unit than the figures were read in, which is {taken.Text}. "
                + "If that is wrong, correct the file or give a scale in a mapping."
        );
}
