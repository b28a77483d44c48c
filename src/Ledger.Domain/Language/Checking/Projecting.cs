namespace Ledger.Domain.Language;

/// <summary>Checks <c>outlook</c>.</summary>
internal sealed class Projecting(CheckedRider rider, Declarations names, Definitions definitions)
{
    private SymbolTable Symbols => rider.Symbols;

    public void Define()
    {
        rider.Syntax.StandIns.ForEach(Define);
        foreach (var ofType in rider.StandIns.GroupBy(standIn => standIn.Field.Type))
        {
            var first = ofType.First().Formula;
            foreach (
                var other in ofType.Where(standIn => !standIn.Formula.Spread.Lists.SequenceEqual(first.Spread.Lists))
            )
            {
                Symbols.Findings.Fault(
                    other.Formula.Place,
                    $"Every field of {ofType.Key.Name} needs the same 'for' as on line {first.Place.Line}."
                );
            }

            var lacked = Symbols
                .FieldsRead.Where(field => field.Type == ofType.Key && !field.Field.IsOptional)
                .Except(ofType.Select(standIn => standIn.Field));
            foreach (var field in lacked)
            {
                Symbols.Findings.Warn(
                    "outlook",
                    first.Place,
                    $"The outlook gives no {field.Name}, which a formula reads, "
                        + $"so it stops at the first month that lacks {ofType.Key.Name}."
                );
            }
        }
    }

    private void Define(Assignment standIn)
    {
        var (target, spread) = (standIn.Target, Symbols.SpreadOf(standIn.Lists));
        if (Symbols.Named(target.Text).OfType<FieldSymbol>().FirstOrDefault() is not { } field)
        {
            if (target.Text.Length > 0)
            {
                var fields = rider.EntryTypes.SelectMany(type =>
                    type.Values.Select(value => $"{type.Name}.{value.Name}")
                );
                Symbols.Findings.Unknown(target, "field of an entry type", fields);
            }

            return;
        }

        if (Fault(field.Type, spread) is { } fault)
        {
            Symbols.Findings.Fault(target.Place, fault);
        }
        else if (names.Claim("stand-in", target))
        {
            var formula = new Formula(target.Place, target.Text) { Spread = spread };
            definitions.Number(standIn.Formula, Definitions.ScopeOf(formula), field.Dimension);
            formula.ReadsRateInForce |= ReadsRateThroughWorkings(formula);
            rider.StandIns.Add(new(field, formula, standIn.Formula.Whole));
        }
    }

    private bool ReadsRateThroughWorkings(Formula formula)
    {
        var unread = rider
            .Sheets.Where(sheet => sheet.Syntax.IsWorkings)
            .SelectMany(sheet => sheet.Sections)
            .SelectMany(section => section.Lines)
            .ToDictionary(line => (Symbol)line.Symbol, line => line.Formula);
        var pending = new Queue<Formula>([formula]);
        while (pending.TryDequeue(out var next))
        {
            if (next.ReadsRateInForce)
            {
                return true;
            }
            foreach (var read in next.Reads.Where(read => read.Shift == 0))
            {
                if (unread.Remove(read.On, out var line))
                {
                    pending.Enqueue(line);
                }
            }
        }

        return false;
    }

    private string? Fault(EntryType type, Spread spread)
    {
        if (type.Record != typeof(RiderEntry))
        {
            return $"{type.Name} is not this file's own entry type, "
                + "so the ledger has its own rule for it in an outlook.";
        }

        if (spread.Lists.FirstOrDefault(list => type.Field(list.Name) is not { IsKey: true }) is { } stray)
        {
            return $"{type.Name} is not posted by {stray.Name}.";
        }

        return EntryReads.OpenLists(type, Symbols.Lists, spread.Lists.Select(list => list.Name)).Lists is [var open, ..]
            ? $"{type.Name} is posted for each {open.Name}, so add 'for {open.Name}' before the '='."
            : null;
    }
}
