namespace Ledger.Domain.Language;

/// <summary>Decides where one statement ends and the next begins.</summary>
internal static class Statements
{
    private static readonly string[] Joining =
    [
        "+",
        "-",
        "*",
        "/",
        "=",
        "<",
        "<=",
        ">",
        ">=",
        "<>",
        "..",
        "and",
        "or",
        "then",
        "else",
        "over",
    ];

    private static readonly string[] Unfinished = [.. Joining, ",", "if", "not", "when"];

    public static List<List<Token>> Of(List<Token> tokens)
    {
        List<List<Token>> statements = [];
        var open = 0;
        foreach (var line in tokens.GroupBy(token => token.Place.Line, (_, onLine) => onLine.ToList()))
        {
            if (statements is not [.., var last] || !GoesOn(last, open, line))
            {
                statements.Add([]);
                open = 0;
            }

            statements[^1].AddRange(line);
            open += line.Count(token => token.IsAny("(", "[")) - line.Count(token => token.IsAny(")", "]"));
        }

        return statements;
    }

    private static bool GoesOn(List<Token> statement, int openBrackets, List<Token> line)
    {
        // One unclosed bracket must not swallow the rest of the file, and with it every later fault.
        if (IsPlainlyNew(line))
        {
            return false;
        }

        // A value such as the account prefix 1-1- is no formula.
        var isValue = statement is [{ Text: "set" }, { Kind: TokenKind.Name }, ..];
        var isUnfinished = isValue ? statement[^1].IsAny(",", "=") : statement[^1].IsAny(Unfinished);
        return openBrackets > 0 || isUnfinished || line[0].IsAny(Joining) || line[0].Is("when");
    }

    /// <summary>Whether a line could be no part of a formula or a list.</summary>
    private static bool IsPlainlyNew(List<Token> line) =>
        line switch
        {
            [{ Kind: not TokenKind.Name }, ..] => false,
            [var first, ..] when first.IsAny(Joining) || first.IsAny("if", "not") => false,
            [var only] => only.IsAny("workings", "bill", "outlook"),
            [_, { Kind: TokenKind.Text }, ..] => true,
            [_, var second, ..] when second.IsAny(Joining) || second.Is("in") => false,
            [_, { Kind: TokenKind.Name }, { Kind: TokenKind.Text }, ..] => true,
            [var first, { Kind: TokenKind.Name }, ..] => first.IsAny("set", "replace", "bill"),
            _ => false,
        };
}
