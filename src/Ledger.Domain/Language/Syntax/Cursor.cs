namespace Ledger.Domain.Language;

/// <summary>
/// Reads one statement. After its first fault it stands at the end and says no more, so whatever is being parsed
/// finishes with blanks, and the names that it declares are still known.
/// </summary>
internal sealed class Cursor(List<Token> tokens, string source, Findings findings)
{
    private int _at;

    public Findings Findings { get; } = findings;
    public bool HasFailed { get; private set; }
    public bool IsAtEnd => _at >= tokens.Count;
    public Token Previous => tokens[Math.Clamp(_at - 1, 0, tokens.Count - 1)];

    public bool HasOneNumberLeft =>
        (Peek().Is("-") ? 1 : 0) is var at && Peek(at).Kind == TokenKind.Number && Peek(at + 1).Kind == TokenKind.End;

    public Token Peek(int ahead = 0)
    {
        var last = tokens[^1];
        return _at + ahead < tokens.Count
            ? tokens[_at + ahead]
            : new(
                TokenKind.End,
                "",
                last.Place with
                {
                    Column = last.Place.Column + last.End - last.Start,
                },
                last.End,
                last.End
            );
    }

    public Token Take()
    {
        var token = Peek();
        _at++;
        return token;
    }

    public bool Takes(string text)
    {
        var isNext = Peek().Is(text);
        _at += isNext ? 1 : 0;
        return isNext;
    }

    public void Expect(string text, string? wanted = null)
    {
        if (!Takes(text))
        {
            Lacks(wanted ?? $"'{text}'");
        }
    }

    public void Fail(Place place, string message)
    {
        if (!HasFailed)
        {
            Findings.Fault(place, message);
        }

        (HasFailed, _at) = (true, tokens.Count);
    }

    /// <summary>Faults whatever stands where <paramref name="wanted"/> should.</summary>
    public void Lacks(string wanted)
    {
        var found = Peek();
        Fail(
            found.Place,
            found.Kind switch
            {
                TokenKind.Broken => found.Text,
                TokenKind.End => $"The statement ends here, and still needs {wanted}.",
                _ => $"Expected {wanted}, not {Names.Quote(source[found.Start..found.End])}.{Hint(found)}",
            }
        );
    }

    public void End()
    {
        if (!IsAtEnd)
        {
            Lacks("the end of the statement");
        }
    }

    public Word Name(string what)
    {
        if (Peek().Kind != TokenKind.Name)
        {
            Lacks(what);
            return Peek().Word;
        }

        var name = Take();
        if (Peek() is { Text: "-" or "." } joint && joint.Start == name.End && Peek(1).Start == joint.End)
        {
            Fail(name.Place, $"Each part of a name starts with a letter: write {name.Text}_{Peek(1).Text}, for one.");
        }
        else if (name.Text.Length > RiderLimits.NameLength)
        {
            Fail(name.Place, $"A name has at most {RiderLimits.NameLength} characters.");
        }

        return name.Word;
    }

    /// <summary>
    /// A name that is never part of a formula, and so may hold digits anywhere, as sc-1 and 54500 do.
    /// </summary>
    public Word Item(string what)
    {
        var first = Peek();
        if (first.Kind is not (TokenKind.Name or TokenKind.Number or TokenKind.Month))
        {
            Lacks(what);
            return first.Word;
        }

        while (Take().End == Peek().Start && !IsAtEnd && (Peek().Kind < TokenKind.Text || Peek().Is("-")))
        {
            // The tokens touch, so they are one word.
        }

        var item = source[first.Start..Previous.End].ToLowerInvariant();
        if (item.Length > RiderLimits.NameLength)
        {
            Fail(first.Place, $"A name has at most {RiderLimits.NameLength} characters.");
        }

        return new(item, first.Place);
    }

    public string Label(string what = "a label in quotes")
    {
        if (Peek().Kind != TokenKind.Text)
        {
            Lacks(what);
            return "";
        }

        var token = Take();
        var text = Names.Text(token.Text, Limits.NameLength * 2);
        if (text.IsRefused)
        {
            Fail(token.Place, text.Refusal.Message);
        }

        return text.IsRefused ? "" : text.Value;
    }

    public decimal Number(string what = "a number")
    {
        var isNegative = Takes("-");
        if (Peek().Kind != TokenKind.Number)
        {
            Lacks(what);
            return 0;
        }

        var token = Take();
        var number = Decimals.Parse(token.Text);
        if (number.IsRefused)
        {
            Fail(token.Place, number.Refusal.Message);
            return 0;
        }

        return isNegative ? -number.Value : number.Value;
    }

    public List<T> Separated<T>(Func<T> read)
    {
        List<T> all = [read()];
        while (Takes(","))
        {
            all.Add(read());
        }

        return all;
    }

    /// <summary>The words as written, up to a sign or the statement's end.</summary>
    public Word Verbatim(params ReadOnlySpan<string> until)
    {
        var first = Peek();
        var end = first.Start;
        while (
            !IsAtEnd && !Peek().IsAny(until) && Peek().Kind != TokenKind.Broken && Peek().Place.Line == first.Place.Line
        )
        {
            end = Take().End;
        }

        return new(source[first.Start..end], first.Place);
    }

    /// <summary>The rest of the statement on one line, without its comments. Nothing is taken.</summary>
    public string Rest() =>
        string.Join(
            ' ',
            tokens
                .Skip(_at)
                .GroupBy(token => token.Place.Line, (_, line) => source[line.First().Start..line.Last().End])
        );

    /// <summary>What was written from a token through the last one taken, on one line.</summary>
    public string Since(Token first) =>
        Previous.End > first.Start
            ? Names.Shorten(source[first.Start..Math.Min(Previous.End, first.Start + 200)].Split('\n', '\r')[0].Trim())
            : "";

    /// <summary>For what a spreadsheet would have taken.</summary>
    private string Hint(Token found) =>
        found.Text switch
        {
            "%" =>
                " Leave the % sign off. A setting in % holds 95 for 95%, and a formula takes that share as 95 / 100.",
            "$" or "¢" => " Write a number without its unit.",
            "^" => " Write power(x, n).",
            "!" => " Write <> for 'is not'.",
            "'" or "‘" or "’" => " Put a text in double quotes.",
            "," when Previous.Kind == TokenKind.Number && Peek(1).Kind == TokenKind.Number =>
                " Write a number without commas, as 30000 or 30_000.",
            _ => "",
        };
}
