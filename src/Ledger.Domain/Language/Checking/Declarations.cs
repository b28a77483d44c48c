using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>
/// Gives every name of a file its symbol, before any formula is read, so that their order does not matter.
/// </summary>
internal sealed class Declarations(CheckedRider rider)
{
    private static readonly string[] Reserved =
    [
        .. FormulaParser.Reserved,
        .. SymbolTable.MonthWords,
        OriginalSymbol.Word,
        "section",
        "warn",
        "charge",
    ];

    private readonly Dictionary<string, Place> _taken = [];
    private int _lines;

    private SymbolTable Symbols => rider.Symbols;
    private Findings Findings => Symbols.Findings;

    /// <summary>False if the file is too large to go on with.</summary>
    public bool Declare()
    {
        var file = rider.Syntax;
        var isWithinLimits =
            Within(file.Lists, RiderLimits.Lists, "lists", list => list.Name)
            && Within(file.Entries, RiderLimits.EntryTypes, "entry types", entry => entry.Name)
            && Within(file.Sheets, RiderLimits.Worksheets, "worksheets", sheet => sheet.Name);
        if (!isWithinLimits || !file.Lists.TrueForAll(List))
        {
            return false;
        }

        var common = rider.Core?.Settings ?? [.. CommonSettings.All, CommonSettings.NoticeDays(0)];
        foreach (var definition in common.Where(definition => !definition.IsPattern))
        {
            _taken[$"name {definition.Name}"] = default;
            if (SymbolTable.SettingOf(definition.Name, definition) is { } symbol)
            {
                Symbols.Add(symbol);
            }
        }

        new EntryDeclarations(rider, this).Declare();
        return file.Settings.TrueForAll(new SettingDeclarations(rider, this).Declare)
            && file.Balances.TrueForAll(Balance)
            && file.Sheets.TrueForAll(Sheet);
    }

    /// <summary>Takes a name among others of its kind. False if it is broken, reserved or taken.</summary>
    public bool Claim(string kind, Word name, string prefix = "")
    {
        if (Reserved.Contains(name.Text))
        {
            Findings.Fault(name.Place, $"'{name.Text}' is a reserved word of the language. Choose another name.");
            return false;
        }

        if (name.Text.Length > 0 && !_taken.TryAdd($"{kind} {prefix}{name.Text}", name.Place))
        {
            var first = _taken[$"{kind} {prefix}{name.Text}"];
            var where = first == default ? "something that the book has anyway" : $"line {first.Line}";
            Findings.Fault(name.Place, $"The name '{name.Text}' is already used by {where}. Choose another.");
            return false;
        }

        return name.Text.Length > 0;
    }

    public void Reserve(string kind, string name) => _taken[$"{kind} {name.ToLowerInvariant()}"] = default;

    public bool Within<T>(IReadOnlyList<T> all, int limit, string what, Func<T, Word> name)
    {
        if (all.Count > limit)
        {
            Findings.Fault(name(all[limit]).Place, $"The limit is {limit:N0} {what}, and this is one more.");
        }

        return all.Count <= limit;
    }

    public bool ClaimEach(string kind, Word name, Spread spread) =>
        spread.Instances.All(instance => Claim(kind, name, spread.Prefix(instance)));

    public bool Count(int lines, Place place)
    {
        if ((_lines += lines) > RiderLimits.Lines)
        {
            Findings.Fault(
                place,
                $"The limit is {RiderLimits.Lines:N0} lines and settings, with each counted once for each item."
            );
        }

        return _lines <= RiderLimits.Lines;
    }

    private bool List(ListSyntax list)
    {
        if (!Within(list.Items, Limits.ListLength, "items in a list", item => item.Name))
        {
            return false;
        }

        foreach (var item in list.Items.Where(item => item.Through < item.From))
        {
            Findings.Fault(item.Name.Place, $"'{item.Name.Text}' would end before it begins.");
        }

        var items = Distinct([.. list.Items.Select(item => item.Name)]);
        if (Claim("name", list.Name))
        {
            var declared = Symbols.Lists[list.Name.Text] = new(
                Symbols.Lists.Count,
                list.Name.Text,
                list.Label,
                items.Count > 0 ? items : ["?"]
            )
            {
                Dated = [.. list.Items.Where(item => (item.From ?? item.Through) is not null)],
            };
            Symbols.Add(new ListSymbol(declared));
        }

        return true;
    }

    public List<string> Distinct(IReadOnlyList<Word> words)
    {
        List<string> distinct = [];
        foreach (var word in words.Where(word => word.Text.Length > 0))
        {
            if (distinct.Contains(word.Text))
            {
                Findings.Fault(word.Place, $"'{word.Text}' is listed twice.");
            }
            else
            {
                distinct.Add(word.Text);
            }
        }

        return distinct;
    }

    private bool Balance(BalanceSyntax balance)
    {
        var spread = Symbols.SpreadOf(balance.Lists);
        if (!Count(spread.Count * BalanceSymbol.Parts.Length, balance.Name.Place))
        {
            return false;
        }

        if (ClaimEach("balance", balance.Name, spread))
        {
            foreach (var part in BalanceSymbol.Parts)
            {
                var name = $"{SymbolTable.BalanceSheet}.{balance.Name.Text}.{part}";
                Symbols.Add(
                    new BalanceSymbol(name, $"{balance.Title}, {part}", rider.Balances.Count, part)
                    {
                        Spread = spread,
                        Dimension = Dimension.Dollars,
                        Periodicity = Periodicity.Monthly,
                    }
                );
            }

            rider.Balances.Add(new(balance, spread));
        }

        return true;
    }

    private bool Sheet(SheetSyntax sheet)
    {
        var builtIn = Symbols.Specimen?.Sheets.FirstOrDefault(known => known.Name == sheet.Name.Text);
        if (builtIn is not null && !sheet.IsWorkings)
        {
            Reserve("sheet", builtIn.Name);
        }

        foreach (var term in builtIn?.Terms ?? [])
        {
            Reserve($"line of {builtIn!.Name}", term.Id);
        }

        Claim("sheet", sheet.Name);
        if (
            !sheet.IsWorkings
            && sheet.Name.Text.Length > 0
            && sheet.Sections.TrueForAll(section => section.Lines.Count == 0)
        )
        {
            Findings.Fault(sheet.Name.Place, $"The worksheet '{sheet.Name.Text}' has no lines.");
        }

        List<CheckedSection> sections = [];
        foreach (var section in sheet.Sections)
        {
            var spread = Symbols.SpreadOf(section.Lists);
            if (
                !Count(
                    spread.Count * (section.Lines.Count + section.Warnings.Count),
                    (section.Lists.Count > 0 ? section.Lists[0] : sheet.Name).Place
                )
            )
            {
                return false;
            }

            sections.Add(new(section, spread, [.. section.Lines.Select(line => Line(sheet, spread, line))]));
        }

        rider.Sheets.Add(new(sheet, sections));
        return true;
    }

    private CheckedLine Line(SheetSyntax sheet, Spread spread, LineSyntax line)
    {
        if (sheet.IsWorkings && line.Role != LineRole.Plain)
        {
            Findings.Fault(line.Name.Place, $"Workings are never filed. Move '{line.Name.Text}' to a worksheet.");
        }

        var symbol = new LineSymbol($"{sheet.Name.Text}.{line.Name.Text}", line.Label, rider.LineCount++)
        {
            Spread = spread,
            Periodicity = sheet.Periodicity,
            IsFiled = line.Role != LineRole.Plain,
            IsFiledAmount = line is { Role: LineRole.Filed, Unit: { } unit } && DeclaredUnits.Of(unit) == Unit.Dollars,
            Dimension = line.Unit is null ? Dimension.Unknown : Dimension.Parse(line.Unit),
        };
        var formula = new Formula(line.Name.Place, line.Name.Text)
        {
            Defines = symbol,
            Spread = spread,
            Periodicity = sheet.Periodicity,
        };
        if (ClaimEach($"line of {sheet.Name.Text}", line.Name, spread))
        {
            Symbols.Add(symbol);
            Symbols.Formulas[symbol] = formula;
        }

        return new(line, symbol, DeclaredUnits.Of(line.Unit), formula);
    }
}
