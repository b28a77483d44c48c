using Ledger.Domain.Billing;
using Ledger.Domain.Closing;

namespace Ledger.Domain.Language;

/// <summary>Compiles each formula of a file in the place where it stands.</summary>
internal sealed class Definitions(CheckedRider rider, Declarations names)
{
    private static readonly string[] BalanceRows = ["allowed", "billed", "interest", "offset"];
    private static readonly string[] OfEveryBill = ["from", "to", "class", "schedule", "version", "asof"];

    private readonly Compiler _compiler = new(rider.Symbols);

    public List<Formula> All { get; } = [];

    private SymbolTable Symbols => rider.Symbols;
    private Findings Findings => Symbols.Findings;

    public void Define()
    {
        foreach (var sheet in rider.Sheets)
        {
            foreach (var section in sheet.Sections)
            {
                Section(sheet.Syntax, section);
            }
        }

        rider.Balances.ForEach(Balance);
        rider.Syntax.Bills.ForEach(Bill);
        rider.Syntax.Replacements.ForEach(new Replacing(rider, names, this).Define);
        new Projecting(rider, names, this).Define();
    }

    public static Scope ScopeOf(Formula formula) => new(formula, formula.Periodicity, [.. formula.Spread.Lists]);

    /// <summary>Gives a formula its value, and warns if that is not in the unit wanted.</summary>
    public Amount? Number(Expression written, Scope scope, Dimension wanted)
    {
        var (formula, amount) = (scope.Formula, _compiler.Number(written, scope));
        All.Add(formula);
        if (amount is null)
        {
            return null;
        }

        (formula.Value, formula.Split) = (amount.Value, depth => amount.Addends(written, depth));
        if (!amount.Dimension.Fits(wanted))
        {
            Findings.Warn(
                "unit",
                formula.Place,
                $"'{formula.Name}' is in {wanted}, "
                    + $"but its formula gives {amount.Dimension}.{amount.Dimension.Remedy(wanted)}"
            );
        }

        return amount;
    }

    private void Section(SheetSyntax sheet, CheckedSection section)
    {
        foreach (var line in section.Lines)
        {
            var amount = Number(
                line.Syntax.Formula,
                ScopeOf(line.Formula) with
                {
                    Sheet = sheet.Name.Text,
                },
                line.Symbol.Dimension
            );
            line.Symbol.Dimension = line.Syntax.Unit is null
                ? amount?.Dimension ?? Dimension.Unknown
                : line.Symbol.Dimension;
        }

        foreach (var warning in section.Syntax.Warnings)
        {
            var formula = new Formula(warning.Place, warning.Label)
            {
                Spread = section.Spread,
                Periodicity = sheet.Periodicity,
            };
            formula.Value = _compiler
                .Condition(warning.Formula, ScopeOf(formula) with { Sheet = sheet.Name.Text })
                ?.Value
                ?? formula.Value;
            section.Warnings.Add((warning.Label, formula));
            All.Add(formula);
        }
    }

    private void Balance(CheckedBalance balance)
    {
        var (name, prefix) = (balance.Syntax.Name, $"{SymbolTable.BalanceSheet}.{balance.Syntax.Name.Text}");
        var closing = new Formula(default, $"{name.Text}.closing")
        {
            Defines = LineOf("closing"),
            Spread = balance.Spread,
        };
        closing.Tally.Steps = Tally.Operation * 20;
        Symbols.Formulas[closing.Defines] = closing;
        All.Add(closing);
        foreach (var row in balance.Syntax.Rows.Where(row => names.Claim($"row of {name.Place}", row.Target)))
        {
            if (!BalanceRows.Contains(row.Target.Text) || row.Lists.Count > 0)
            {
                Findings.Unknown(row.Target, "row of a balance", BalanceRows);
            }
            else if (row.Target.Text == "offset")
            {
                Offset(balance, row.Formula);
            }
            else
            {
                var formula = new Formula(row.Target.Place, $"{name.Text}.{row.Target.Text}")
                {
                    Defines = LineOf(row.Target.Text),
                    Spread = balance.Spread,
                };
                Number(row.Formula, ScopeOf(formula) with { Balance = prefix }, Dimension.Dollars);
                Symbols.Formulas[formula.Defines] = balance.Formulas[row.Target.Text] = formula;
                closing.Reads.Add(new(formula.Defines, name.Place, 0, IsCertain: true, IsInRange: false));
            }
        }

        foreach (var lacked in BalanceRows[..2].Where(row => !balance.Formulas.ContainsKey(row)))
        {
            Findings.Fault(name.Place, $"The balance '{name.Text}' needs a row '{lacked} = …'.");
        }

        Symbol LineOf(string part) =>
            Symbols.Named($"{prefix}.{part}").First(symbol => ReferenceEquals(symbol.Spread, balance.Spread));
    }

    private void Offset(CheckedBalance balance, Expression written)
    {
        if (written is Reference { IsBare: true, Name: "revenue" or "expense" } word)
        {
            balance.OffsetAccount = word.Name == "revenue" ? JournalAccounts.Revenue : JournalAccounts.Expense;
        }
        else if (written is not BrokenExpression)
        {
            Findings.Fault(written.Place, "The journal's other side is 'expense' or 'revenue'.");
        }
    }

    private void Bill(BillSyntax bill)
    {
        var spread = Symbols.SpreadOf(bill.Lists);
        if (
            !names.Claim("statement", new("bill", bill.Place))
            || !names.Within(bill.Quantities, RiderLimits.Fields, "quantities", field => field.Name)
        )
        {
            return;
        }

        if (spread.Lists.Count > (rider.Core is null ? 1 : 0))
        {
            Findings.Fault(bill.Lists[^1].Place, "A bill is for one list at most, and an extension's for none.");
        }

        if (bill.Charges.Count == 0)
        {
            Findings.Fault(
                bill.Place,
                "The bill has no charge. Add one, as in: charge \"Fuel\" = kwh * in-force(rate.factor)."
            );
        }

        rider.BillList = spread.Lists.Count > 0 ? spread.Lists[0] : null;
        Array.ForEach([.. OfEveryBill, rider.BillList?.Name ?? ""], name => names.Reserve("quantity", name));
        var given = bill.Quantities.FindAll(quantity => names.Claim("quantity", quantity.Name));
        if (given.Find(quantity => quantity.Default is not null) is { } preset)
        {
            Findings.Fault(preset.Name.Place, "A quantity comes with the request for a bill, so it has no value here.");
        }

        rider.Usages.AddRange(
            given.Select(quantity => new Usage(quantity.Name.Text, quantity.Label, DeclaredUnits.Of(quantity.Unit)))
        );
        List<Symbol> own =
        [
            .. given.Select(quantity => new QuantitySymbol(quantity.Name.Text, quantity.Label)
            {
                Dimension = Dimension.Parse(quantity.Unit),
            }),
        ];
        foreach (var charge in bill.Charges)
        {
            var formula = new Formula(charge.Place, charge.Label) { Periodicity = Periodicity.Monthly };
            Number(
                charge.Formula,
                ScopeOf(formula) with
                {
                    Chosen = [.. spread.Lists],
                    Own = own,
                    IsBill = true,
                },
                Dimension.Dollars
            );
            rider.Charges.Add(
                new(
                    charge.Label,
                    formula,
                    rider.Usages.FindAll(usage => charge.Formula.References.Any(read => read.Name == usage.Name))
                )
            );
        }
    }
}
