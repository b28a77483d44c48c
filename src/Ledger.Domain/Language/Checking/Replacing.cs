namespace Ledger.Domain.Language;

/// <summary>Checks <c>replace</c>.</summary>
internal sealed class Replacing(CheckedRider rider, Declarations names, Definitions definitions)
{
    private Findings Findings => rider.Symbols.Findings;

    public void Define(Assignment replacement)
    {
        var target = replacement.Target;
        if (target.Text.Length == 0 || Find(target) is not { } line || !names.Claim("replaced", target))
        {
            return;
        }

        if (line.IsOfBalance && line.Like.Name is "opening" or "adjustments" or "closing")
        {
            Findings.Fault(
                target.Place,
                $"A balance always rolls forward, so its {line.Like.Name} cannot be replaced. Replace allowed, "
                    + "billed or interest."
            );
            return;
        }

        if (replacement.Lists.Count > 0)
        {
            Findings.Fault(replacement.Lists[0].Place, "replace names one line, so it takes no 'for'.");
        }

        if (line.Like is { FiledAs: FiledAs.NotFiled, FiledParts.Count: > 0 })
        {
            Findings.Warn(
                "total",
                target.Place,
                $"{target.Text} only adds up the rates that are filed and billed, so no bill follows it. "
                    + "To change bills, replace those rates."
            );
        }

        var formula = new Formula(target.Place, target.Text) { Defines = line, Periodicity = line.Periodicity!.Value };
        var original = new OriginalSymbol(line.Label) { Dimension = line.Dimension, Periodicity = line.Periodicity };
        definitions.Number(
            replacement.Formula,
            Definitions.ScopeOf(formula) with
            {
                Sheet = line.Sheet,
                Own = [original],
            },
            line.Dimension
        );
        rider.Symbols.Formulas[line] = formula;
        rider.Symbols.Unconfirmed.TryAdd(line, target.Place);
        rider.Replacements.Add((line, formula, replacement.Formula.Whole));
        CloseOver(line, target);
    }

    /// <summary>
    /// A balance's closing adds up its other lines, so one that reads it in its own month is in a loop.
    /// </summary>
    private void CloseOver(BuiltInSymbol line, Word target)
    {
        if (
            line.IsOfBalance
            && rider.Symbols.Specimen!.Find(line.Sheet, $"{line.Id[..^line.Like.Name.Length]}closing") is { } closing
        )
        {
            rider.Symbols.Formulas.TryAdd(closing, new(default, closing.Name) { Defines = closing });
            rider.Symbols.Formulas[closing].Reads.Add(new(line, target.Place, 0, IsCertain: true, IsInRange: false));
        }
    }

    private BuiltInSymbol? Find(Word target)
    {
        if (rider.Symbols.Specimen is not { } specimen)
        {
            if (rider.Syntax.Extends is null)
            {
                Findings.Fault(
                    target.Place,
                    "replace changes a built-in mechanism, so the first statement needs 'extends', as in: extends pca."
                );
            }

            return null;
        }

        var id = target.Text.Split('.', 2)[^1];
        var line = specimen.Find(target.Text.Split('.')[0], id);
        if (line is null)
        {
            Findings.Unknown(
                target,
                $"line of {rider.Core!.Name}",
                specimen.Sheets.SelectMany(sheet =>
                    specimen.IdsLike(sheet.Name, id).Select(like => $"{sheet.Name}.{like}")
                )
            );
        }

        return line;
    }
}
