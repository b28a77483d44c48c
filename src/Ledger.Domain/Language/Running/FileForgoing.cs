using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>
/// What a decision costs a file's balance: its <c>billed</c> at the rates as filed, less at those in force. The
/// outlook's formula for revenue says what a rate bills.
/// </summary>
internal sealed class FileForgoing
{
    private const int MostLinesBetween = 8;

    private readonly CheckedRider _file;
    private readonly List<CheckedStandIn> _revenue;

    /// <summary>The lines of the workings that read a month's revenue or rate.</summary>
    private readonly Dictionary<Symbol, Formula> _between = [];

    public FileForgoing(CheckedRider file)
    {
        (_file, _revenue) = (file, file.StandIns.FindAll(standIn => standIn.Formula.ReadsRateInForce));
        var workings = file
            .Sheets.Where(sheet => sheet.Syntax.IsWorkings)
            .SelectMany(sheet => sheet.Sections)
            .SelectMany(section => section.Lines)
            .ToList();
        for (var step = 0; step < MostLinesBetween; step++)
        {
            workings
                .FindAll(line => FollowsRate(line.Formula, line.Syntax.Formula))
                .ForEach(line => _between.TryAdd(line.Symbol, line.Formula));
        }
    }

    /// <summary>Null where the file does not tie the balance's revenue to a rate.</summary>
    public Func<YearMonth, Figure?>? Of(RiderTerms terms, CheckedBalance balance, int[] items) =>
        balance.Formulas.TryGetValue("billed", out var billed)
        && FollowsRate(billed, balance.Syntax.Rows.First(row => row.Target.Text == "billed").Formula)
            ? month =>
                Cents(
                    Billed(terms, billed, items, month, asAsked: true)
                        - Billed(terms, billed, items, month, asAsked: false)
                )
            : null;

    private bool FollowsRate(Formula formula, Expression written) =>
        formula.ReadsRateInForce
        || written.References.Any(reference => _revenue.Exists(standIn => standIn.Field.Name == reference.Name))
        || formula.Reads.Exists(read => read.Shift == 0 && _between.ContainsKey(read.On));

    /// <summary>The revenue that was posted is on both sides of the difference, and cancels.</summary>
    private Figure Billed(RiderTerms terms, Formula billed, int[] items, YearMonth month, bool asAsked)
    {
        List<StandIn> pending = [];
        Dictionary<(Symbol, int), Figure?> lines = [];
        foreach (var (field, formula, _) in _revenue)
        {
            var supposed = formula
                .Spread.Instances.Where(instance => formula.Spread.Has(instance, month))
                .Select(instance => new StandIn(
                    field.Type,
                    month,
                    FileStandIns.KeyOf(field.Type, formula.Spread, instance),
                    [(field.Field.Name, Run(formula, formula.Spread.Chosen(instance)))]
                ));
            pending = [.. pending, .. supposed.ToList()];
            lines.Clear();
        }

        return Run(billed, items);

        Figure Run(Formula formula, int[] chosen) =>
            _file.Budget.Run(
                formula,
                new(terms, new(Periodicity.Monthly, month))
                {
                    AsAsked = asAsked,
                    Pending = pending,
                    Afresh = Afresh,
                },
                chosen
            );

        // A line that is under way is null here, so a loop ends at the book's own line.
        Figure? Afresh(LineSymbol line, int instance, YearMonth when)
        {
            if (when == month && _between.TryGetValue(line, out var formula) && lines.TryAdd((line, instance), null))
            {
                lines[(line, instance)] = Run(formula, line.Spread.Chosen(instance));
            }

            return when == month ? lines.GetValueOrDefault((line, instance)) : null;
        }
    }
}
