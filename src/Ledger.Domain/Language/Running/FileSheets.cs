using Ledger.Domain.Balances;
using Ledger.Domain.Billing;
using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>
/// Lays a file's worksheets, workings and balances out as terms, as a built-in mechanism does its own.
/// </summary>
internal sealed class FileSheets
{
    /// <summary>Begins the clause key of a section that cites its own clause.</summary>
    public const string Cited = "per ";

    private const int MonthsAhead = 3;

    private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<
        CheckedRider,
        FileForgoing
    > Forgoings = [];

    private readonly Rider _rider;
    private readonly CheckedRider _file;
    private readonly FileForgoing _forgoing;

    public FileSheets(Rider rider, CheckedRider file)
    {
        (_rider, _file, Terms) = (rider, file, new(rider.Book, file.LineCount, file.Balances.Count));
        _forgoing = Forgoings.GetValue(file, _ => new(file));
        file.Sheets.ForEach(Add);
        DefineBalances();
        if (file.Balances.Count > 0)
        {
            Terms.EarlyMovement = LateStart.Movement(rider.Book, rider.Workings);
        }
    }

    public RiderTerms Terms { get; }
    public List<BilledRate> BilledRates { get; } = [];
    public List<Term> Filed { get; } = [];

    private static FiledAs FilingOf(CheckedLine line)
    {
        if (line.Syntax.Role == LineRole.Billed)
        {
            return FiledAs.AmendableRate;
        }

        return line.Unit == Unit.Dollars ? FiledAs.Dollars : FiledAs.Rate;
    }

    private void Add(CheckedSheet declared)
    {
        var sheet = SheetFor(declared);
        sheet.HasEarlyLines = true;
        foreach (var section in declared.Sections)
        {
            foreach (var line in section.Lines)
            {
                Terms.Lines[line.Symbol.Number] = new Term[section.Spread.Count];
            }

            foreach (var instance in section.Spread.Instances)
            {
                Add(sheet, section, instance);
            }
        }
    }

    private Sheet SheetFor(CheckedSheet declared)
    {
        var (name, title, periodicity, lag) = declared.Syntax;
        if (declared.Syntax.IsWorkings)
        {
            return _rider.Workings;
        }

        var sheet = declared.IsFiled
            ? _rider.Layout.RateWorksheet(name.Text, title, periodicity, lag)
            : _rider.Layout.Worksheet(name.Text, title, periodicity);
        (sheet.BillingLag, sheet.PeriodsAhead) = (lag, periodicity.Longest == 1 ? MonthsAhead : 1);
        if (periodicity.Length == PeriodLength.Custom)
        {
            var headings = sheet.Headings;
            sheet.Headings = period => [new("Months", Months.Span(period.First, period.Last)), .. headings(period)];
        }

        return sheet;
    }

    private void Add(Sheet sheet, CheckedSection declared, int instance)
    {
        var (spread, items) = (declared.Spread, declared.Spread.Chosen(instance));
        var tenure = spread.TenureOf(instance, _rider.Book.Start);
        foreach (var (text, condition) in declared.Warnings)
        {
            var whose = spread.Lists.Count == 0 ? "" : $"{Names.Title(string.Join(", ", spread.ItemsOf(instance)))}: ";
            _rider.Alerts.Add(
                sheet,
                whose + text,
                month => Run(condition, sheet, month, items),
                month => sheet.Shows(tenure, month)
            );
        }

        if (declared.Lines.Count == 0)
        {
            return;
        }

        var clause = declared.Syntax.Citation is { } citation ? Cited + citation : "";
        var section = sheet.SectionFor(
            tenure,
            spread.Titled(declared.Syntax.Heading, instance),
            clause,
            spread.Prefix(instance)
        );
        foreach (var line in declared.Lines)
        {
            var term = Terms.Lines[line.Symbol.Number][instance] = section.Add(
                line.Syntax.Name.Text,
                line.Syntax.Label,
                line.Unit,
                month =>
                    line.Formula.IsRecursive && sheet.IsBeforeStart(sheet.PeriodOf(month))
                        ? Zero
                        : Run(line.Formula, sheet, month, items)
            );
            term.Written = line.Syntax.Formula.Whole;
            if (line.Formula.IsRecursive)
            {
                LateStart.WarnOf(_rider.Book, term);
            }
            if (line.Symbol.IsFiled)
            {
                File(term, line, items, spread, instance);
            }
        }
    }

    private void File(Term term, CheckedLine line, int[] items, Spread spread, int instance)
    {
        _rider.InForce.File(term, FilingOf(line));
        Filed.Add(term);
        if (term.FiledAs != FiledAs.Dollars)
        {
            term.Parts =
            [
                .. line.Parts.Select(part => new Part(part.Label, month =>
                    Run(part.Formula, term.Sheet, month, items)
                )),
            ];
        }

        if (line.Syntax.Role == LineRole.Billed)
        {
            BilledRates.Add(
                new(spread.Titled(term.Label, instance), term)
                {
                    IsHeadline = true,
                    Class = spread.ItemsOf(instance).FirstOrDefault(),
                }
            );
        }
    }

    private void DefineBalances()
    {
        var rules = _file.Balances.ConvertAll(balance =>
            balance.Spread.Instances.Select(instance => RuleOf(balance, instance)).ToList()
        );
        var next = _rider.Balances.All.Count;
        _rider.Balances.Define(rules.SelectMany(each => each));
        foreach (var (number, each) in rules.Index())
        {
            Terms.Balances[number] = [.. _rider.Balances.All.Skip(next).Take(each.Count)];
            next += each.Count;
        }
    }

    private BalanceRule RuleOf(CheckedBalance balance, int instance)
    {
        var (spread, items) = (balance.Spread, balance.Spread.Chosen(instance));
        var (id, title) = (
            spread.Prefix(instance) + balance.Syntax.Name.Text,
            spread.Titled(balance.Syntax.Title, instance)
        );
        return new(id, title, balance.OffsetAccount, Row("allowed")!, Row("billed")!)
        {
            Interest = Row("interest"),
            Tenure = spread.TenureOf(instance, _rider.Book.Start),
            IsHeldInRates = _file.Symbols.BalancesHeld.Contains(_file.Balances.IndexOf(balance)),
            Forgone = _forgoing.Of(Terms, balance, items),
        };

        Func<YearMonth, Figure>? Row(string name) =>
            balance.Formulas.TryGetValue(name, out var formula)
                ? month => InCents(Run(formula, _rider.Workings, month, items))
                : null;
    }

    /// <summary>Rounds to the cent, unless that would only clutter the formula.</summary>
    public static Figure InCents(Figure amount) =>
        amount switch
        {
            Operation { Operator: Operator.Round, Operands: [_, Constant { Value: 2 }] } => amount,
            EntryFigure { Field.Kind: FieldKind.Money, Amount.Scale: <= 2 } or Constant { Value: 0 } => amount,
            _ => Cents(amount),
        };

    private Figure Run(Formula formula, Sheet sheet, YearMonth month, int[] items) =>
        _file.Budget.Run(
            formula,
            new(Terms, sheet.PeriodOf(month)) { IsBilledAtOnce = sheet is { FilingDue: not null, BillingLag: 0 } },
            items
        );
}
