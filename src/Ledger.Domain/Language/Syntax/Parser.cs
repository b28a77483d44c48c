namespace Ledger.Domain.Language;

/// <summary>Reads a file one statement at a time, so that a fault in one hides none in the others.</summary>
internal sealed class Parser
{
    public static readonly string[] Keywords =
    [
        "rider",
        "list",
        "setting",
        "set",
        "actual",
        "forecast",
        "occasional",
        "workings",
        "worksheet",
        "section",
        "warn",
        "balance",
        "bill",
        "charge",
        "outlook",
        "replace",
        "filed",
        "billed",
    ];

    private readonly RiderSyntax _file = new();

    // The statement that the next rows belong to: at most one of these.
    private EntrySyntax? _entry;
    private SheetSyntax? _sheet;
    private BalanceSyntax? _balance;
    private BillSyntax? _bill;
    private bool _isInOutlook,
        _isLost;

    public static RiderSyntax Read(string text, Findings findings)
    {
        var (lexer, parser) = (new Lexer(text), new Parser());
        var statements = Statements.Of(lexer.Read(findings));
        if (statements is not [[{ Text: "rider" }, ..], ..])
        {
            findings.Fault(
                statements is [[var first, ..], ..] ? first.Place : Place.Top,
                "A rider file starts with its id and title, as in: rider fuel-cost \"Fuel cost adjustment\"."
            );
        }

        foreach (var (index, statement) in statements.Index())
        {
            var cursor = new Cursor(statement, lexer.Source, findings);
            parser.Statement(cursor, isFirst: index == 0);
            cursor.End();
        }

        return parser._file;
    }

    private void Statement(Cursor cursor, bool isFirst)
    {
        var (first, second) = (cursor.Peek(), cursor.Peek(1));
        var isRow = second.Kind is TokenKind.Text or TokenKind.Broken && !first.IsAny("section", "warn", "charge");
        if (isFirst && first.Is("rider"))
        {
            Heading(cursor);
        }
        else if (
            isRow
            || second.IsAny("=", "for") && !first.Is("bill")
            || !first.IsAny(Keywords)
            || first.IsAny("filed", "billed")
        )
        {
            Row(cursor);
        }
        else
        {
            Keyword(cursor, cursor.Take());
        }
    }

    private void Heading(Cursor cursor)
    {
        cursor.Take();
        (_file.Id, _file.Title) = (cursor.Item("the rider's id"), cursor.Label("a title in quotes"));
        _file.Extends = cursor.Takes("extends") ? cursor.Name("a built-in mechanism") : null;
        if (!cursor.HasFailed && Names.Id(_file.Id.Text).Refusal is { } refusal)
        {
            cursor.Fail(_file.Id.Place, refusal.Message);
        }
    }

    private void Keyword(Cursor cursor, Token keyword)
    {
        switch (keyword.Text)
        {
            case "rider":
                cursor.Fail(keyword.Place, "A file states one rider, in its first statement.");
                break;
            case "list":
                _file.Lists.Add(ListParser.Read(cursor));
                break;
            case "setting":
                _file.Settings.Add(SettingParser.Setting(cursor));
                break;
            case "set":
                var set = SettingParser.Set(cursor);
                _file.Sets.AddRange(cursor.HasFailed ? [] : [set]);
                break;
            case "replace":
                _file.Replacements.Add(cursor.Assignment("the line to replace, as in: rate.energy.rate"));
                break;
            case "section" or "warn" when _sheet is not null:
                SheetRow(cursor, keyword, _sheet);
                break;
            case "charge" when _bill is not null:
                _bill.Charges.Add(new(keyword.Place, cursor.Label(), cursor.Formula()));
                break;
            case "section" or "warn" or "charge":
                Stray(
                    cursor,
                    $"'{keyword.Text}' belongs under {(keyword.Is("charge") ? "bill" : "workings or a worksheet")}."
                );
                break;
            default:
                Begin(cursor, keyword);
                break;
        }
    }

    /// <summary>A statement that has rows of its own.</summary>
    private void Begin(Cursor cursor, Token keyword)
    {
        (_entry, _sheet, _balance, _bill, _isInOutlook, _isLost) = (
            null,
            null,
            null,
            null,
            keyword.Is("outlook"),
            false
        );
        switch (keyword.Text)
        {
            case "actual" or "forecast" or "occasional":
                _file.Entries.Add(_entry = EntryType(cursor, Enum.Parse<Cadence>(keyword.Text, ignoreCase: true)));
                break;
            case RiderSyntax.Workings:
                _sheet = _file.Sheets.Find(sheet => sheet.IsWorkings);
                _file.Sheets.AddRange(
                    _sheet is null ? [_sheet = new(keyword.Word, "Workings", Periodicity.Monthly, 0)] : []
                );
                _sheet.Sections.Add(new(_sheet.Title, [], null));
                break;
            case "worksheet":
                _sheet = new(
                    WorksheetName(cursor),
                    cursor.Label("a title in quotes"),
                    cursor.Periods(),
                    cursor.BillingLag()
                );
                _sheet.Sections.Add(new(_sheet.Title, [], null));
                _file.Sheets.Add(_sheet);
                break;
            case "balance":
                _file.Balances.Add(
                    _balance = new(cursor.Name("the balance's name"), cursor.Label("a title in quotes"), cursor.For())
                );
                break;
            case "bill":
                _file.Bills.Add(_bill = new(keyword.Place, cursor.For()));
                break;
        }
    }

    private static Word WorksheetName(Cursor cursor)
    {
        var name = cursor.Name("the worksheet's name");
        if (name.Text is RiderSyntax.Workings or "balance" or "in-force" or "entries")
        {
            cursor.Findings.Fault(name.Place, $"Every book has a sheet called '{name.Text}'. Choose another name.");
        }

        return name;
    }

    private static EntrySyntax EntryType(Cursor cursor, Cadence cadence) =>
        new(
            cadence,
            cursor.Name("the entry type's name"),
            cursor.Label(),
            cursor.Takes("by") ? cursor.Separated(() => (cursor.Name("the name of a key"), cursor.Takes("?"))) : []
        );

    private static void SheetRow(Cursor cursor, Token keyword, SheetSyntax sheet)
    {
        var label = cursor.Label("a text in quotes");
        if (keyword.Is("warn"))
        {
            cursor.Expect("when", "'when' and a condition");
            sheet.Sections[^1].Warnings.Add(new(keyword.Place, label, FormulaParser.Read(cursor)));
            return;
        }

        var lists = cursor.For();
        var citation = cursor.Takes("per") ? cursor.Label("a citation in quotes") : null;
        sheet.Sections.Add(new(label, lists.Count > 0 ? lists : cursor.For(), citation));
    }

    private static LineSyntax Line(Cursor cursor)
    {
        var hasRole = cursor.Peek().IsAny("filed", "billed") && cursor.Peek(1).Kind == TokenKind.Name;
        var role = hasRole ? Enum.Parse<LineRole>(cursor.Take().Text, ignoreCase: true) : LineRole.Plain;
        return new(role, cursor.Name("the line's name"), cursor.Label(), cursor.In(), cursor.Formula());
    }

    private void Row(Cursor cursor)
    {
        var (first, second) = (cursor.Peek(), cursor.Peek(1));
        var isTwoWords = second.Kind == TokenKind.Name && !first.IsAny("filed", "billed") && !second.IsAny("for", "in");
        if (isTwoWords || second.Kind == TokenKind.End)
        {
            Misspelt(cursor);
        }
        else if (_sheet is not null)
        {
            _sheet.Sections[^1].Lines.Add(Line(cursor));
        }
        else if ((_entry?.Fields ?? _bill?.Quantities) is { } fields)
        {
            fields.Add(cursor.Field());
        }
        else if (_balance is not null)
        {
            _balance.Rows.Add(cursor.Assignment("allowed, billed or interest"));
        }
        else if (_isInOutlook)
        {
            _file.StandIns.Add(cursor.Assignment("an entry's field, as in: sales.kwh"));
        }
        else if (second.Kind == TokenKind.Text || first.IsAny("filed", "billed"))
        {
            Stray(cursor, "A line belongs under workings or a worksheet, and a field under an entry type or the bill.");
        }
        else
        {
            Misspelt(cursor);
        }
    }

    /// <summary>
    /// A slip for a keyword is read as that keyword, so that the rows under it raise no faults of their own.
    /// </summary>
    private void Misspelt(Cursor cursor)
    {
        var first = cursor.Peek();
        if (first.Kind != TokenKind.Name)
        {
            cursor.Lacks("a statement");
            return;
        }

        var nearest = Names.Nearest(first.Text, Keywords)!;
        var unknown = $"No statement starts with {Names.Quote(first.Text)}.";
        if (!Names.IsSlip(first.Text, nearest) || nearest is "filed" or "billed")
        {
            cursor.Fail(first.Place, $"{unknown} The nearest is '{nearest}'. A name has hyphens, not spaces.");
            return;
        }

        cursor.Findings.Fault(first.Place, $"{unknown} The nearest is '{nearest}'.");
        Keyword(cursor, cursor.Take() with { Text = nearest });
    }

    /// <summary>Rows with no statement above them are one fault, however many they are.</summary>
    private void Stray(Cursor cursor, string message)
    {
        if (!_isLost || _entry is not null || _balance is not null)
        {
            cursor.Fail(cursor.Previous.Place, message);
        }

        _isLost = true;
        while (!cursor.IsAtEnd)
        {
            cursor.Take();
        }
    }
}
