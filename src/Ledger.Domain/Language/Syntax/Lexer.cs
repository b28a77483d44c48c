using System.Text;

namespace Ledger.Domain.Language;

/// <summary>Cuts a file into tokens. It refuses only what could not be stored; the parser judges the rest.</summary>
internal sealed class Lexer
{
    private static readonly string[] Pairs = ["..", "<=", ">=", "<>"];

    private int _at,
        _line = 1,
        _lineStart;

    public Lexer(string text) => Source = string.Create(text.Length, text, static (plain, given) =>
        {
            for (var i = 0; i < plain.Length; i++)
            {
                plain[i] = Plain(given[i]);
            }
        });

    /// <summary>
    /// The file with each character that a word processor puts in replaced by the one that was typed.
    /// </summary>
    public string Source { get; }

    private Place Here => new(_line, _at - _lineStart + 1);

    public List<Token> Read(Findings findings)
    {
        List<Token> tokens = [];
        _at = _lineStart = Source.StartsWith('\uFEFF') ? 1 : 0;
        while (_at < Source.Length)
        {
            CheckLine(findings);
            while (!IsLineEnd(_at) && Source[_at] != '#')
            {
                if (char.IsWhiteSpace(Source[_at]) || IsUnfit(_at))
                {
                    _at++;
                    continue;
                }

                var (start, place) = (_at, Here);
                var (kind, text) = Next();
                tokens.Add(new(kind, text, place, start, _at));
            }

            SkipWhile(_ => !IsLineEnd(_at));
            _at += Peek() == '\r' && Peek(1) == '\n' ? 2 : 1;
            (_line, _lineStart) = (_line + 1, _at);
        }

        return tokens;
    }

    private static char Plain(char c) =>
        c switch
        {
            '“' or '”' or '„' => '"',
            '\u00A0' or '\u202F' or '\u2007' or '\t' => ' ',
            '−' or '\u2011' => '-',
            '×' => '*',
            '÷' => '/',
            _ => c,
        };

    private bool IsLineEnd(int at) => at >= Source.Length || Source[at] is '\n' or '\r';

    private bool IsUnfit(int at)
    {
        var isPaired = char.IsSurrogatePair(Source, at) || (at > 0 && char.IsSurrogatePair(Source, at - 1));
        return char.IsControl(Source[at]) || Source[at] >= '\uFFFD' || (char.IsSurrogate(Source[at]) && !isPaired);
    }

    /// <summary>Comments are stored too, so they are held to this as well.</summary>
    private void CheckLine(Findings findings)
    {
        for (var at = _at; !IsLineEnd(at); at++)
        {
            if (IsUnfit(at))
            {
                findings.Fault(
                    new(_line, at - _lineStart + 1),
                    $"This is a control character or a broken one (U+{(int)Source[at]:X4}). Remove it, "
                        + "and save the file as UTF-8."
                );
                return;
            }
        }
    }

    private char Peek(int ahead = 0) => _at + ahead < Source.Length ? Source[_at + ahead] : '\0';

    private void SkipWhile(Func<char, bool> holds)
    {
        while (_at < Source.Length && holds(Source[_at]))
        {
            _at++;
        }
    }

    private (TokenKind, string) Next() =>
        Peek() switch
        {
            '"' => Text(),
            var c when char.IsLetter(c) => Name(),
            var c when char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(Peek(1))) => Number(),
            _ => Sign(),
        };

    private (TokenKind, string) Name()
    {
        var start = _at;
        do
        {
            _at++;
            SkipWhile(c => char.IsLetterOrDigit(c) || c == '_');
        } while (Peek() is '-' or '.' && char.IsLetter(Peek(1)));

        return (TokenKind.Name, Source[start.._at].ToLowerInvariant());
    }

    private (TokenKind, string) Number()
    {
        var start = _at;
        SkipWhile(c => char.IsAsciiDigit(c) || c == '_');
        var isYear =
            _at - start == 4
            && int.TryParse(Source.AsSpan(start, 4), out var year)
            && year is >= Limits.FirstYear and <= Limits.LastYear;
        if (
            isYear
            && Peek() == '-'
            && char.IsAsciiDigit(Peek(1))
            && char.IsAsciiDigit(Peek(2))
            && !char.IsAsciiDigit(Peek(3))
        )
        {
            _at += 3;
            return (TokenKind.Month, Source[start.._at]);
        }

        if (Peek() == '.' && char.IsAsciiDigit(Peek(1)))
        {
            _at++;
            SkipWhile(c => char.IsAsciiDigit(c) || c == '_');
        }

        return (TokenKind.Number, Source[start.._at].Replace("_", ""));
    }

    /// <summary>Two quotes inside a text stand for one, as in Excel.</summary>
    private (TokenKind, string) Text()
    {
        var text = new StringBuilder();
        for (_at++; !IsLineEnd(_at); _at++)
        {
            if (Peek() == '"')
            {
                _at++;
                if (Peek() != '"')
                {
                    return (TokenKind.Text, text.ToString());
                }
            }

            text.Append(Peek());
        }

        return (TokenKind.Broken, "This text has no closing quote on its line.");
    }

    private (TokenKind, string) Sign()
    {
        var start = _at;
        _at += Pairs.Contains($"{Peek()}{Peek(1)}") || char.IsSurrogatePair(Source, _at) ? 2 : 1;
        return (
            TokenKind.Sign,
            Source[start.._at] switch
            {
                "–" => "-",
                "≤" => "<=",
                "≥" => ">=",
                "≠" => "<>",
                var sign => sign,
            }
        );
    }
}
