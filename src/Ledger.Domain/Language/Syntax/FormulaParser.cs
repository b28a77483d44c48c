namespace Ledger.Domain.Language;

/// <summary>Reads a formula by descent, with one method for each strength of operator, the weakest first.</summary>
internal sealed class FormulaParser(Cursor cursor)
{
    /// <summary>The words of formulas, which nothing may be called.</summary>
    public static readonly string[] Reserved = ["if", "then", "else", "and", "or", "not", "over", "in"];

    private int _nested,
        _rungs;

    // Whether the condition being read began as Excel's IF( does.
    private bool _isExcelIf;

    /// <summary>The rest of the statement.</summary>
    public static Expression Read(Cursor cursor)
    {
        var formula = new FormulaParser(cursor).Either();
        if (!cursor.IsAtEnd)
        {
            cursor.Lacks("an operator or the end of the formula");
        }

        return cursor.HasFailed ? new BrokenExpression(formula.Place) : formula;
    }

    private Expression Either() => Nested(() => Chain(Both, "or"));

    private Expression Both() => Chain(Negation, "and");

    private Expression Negation()
    {
        var first = cursor.Peek();
        return cursor.Takes("not") ? Made(first, new Unary(first.Place, "not", Nested(Negation))) : Comparison();
    }

    private Expression Comparison()
    {
        var first = cursor.Peek();
        var left = Chain(Sum, "=", "<>", "<", "<=", ">", ">=");
        if (!cursor.Takes("in"))
        {
            return left;
        }

        var (place, from) = (cursor.Previous.Place, Sum());
        return Made(first, new Season(place, left, from, cursor.Takes("..") ? Sum() : from));
    }

    private Expression Sum() => Chain(Product, "+", "-");

    private Expression Product() => Chain(Signed, "*", "/");

    private Expression Signed()
    {
        var first = cursor.Peek();
        if (cursor.Takes("+"))
        {
            return Nested(Signed);
        }

        return cursor.Takes("-") ? Made(first, new Unary(first.Place, "-", Nested(Signed))) : Operand();
    }

    private Expression Chain(Func<Expression> operand, params ReadOnlySpan<string> signs)
    {
        var (first, left) = (cursor.Peek(), operand());
        while (cursor.Peek().IsAny(signs))
        {
            var sign = cursor.Take();
            left = Made(first, new Binary(sign.Place, sign.Text, left, operand()));
        }

        return left;
    }

    private Expression Operand()
    {
        var first = cursor.Peek();
        if (cursor.Takes("("))
        {
            var inner = Either();
            Close(")", first);
            return inner;
        }

        return Made(
            first,
            first.Kind switch
            {
                TokenKind.Number => Number(),
                TokenKind.Month => Month(),
                TokenKind.Text => new TextLiteral(first.Place, cursor.Label()),
                TokenKind.Name when first.Is("if") => Conditional(),
                TokenKind.Name when !first.IsAny(Reserved) => cursor.Peek(1).Is("(") ? Call() : Reference(),
                _ => Lacks("a number, a name or a bracket"),
            }
        );
    }

    private NumberLiteral Number()
    {
        var (token, comma, next) = (cursor.Peek(), cursor.Peek(1), cursor.Peek(2));
        var isGrouped =
            comma.Is(",")
            && comma.Start == token.End
            && next.Start == comma.End
            && next.Kind == TokenKind.Number
            && next.Text.Split('.')[0].Length == 3;
        if (isGrouped && token.Text is [not '0', ..] && !token.Text.Contains('.'))
        {
            cursor.Findings.Warn(
                "comma",
                token.Place,
                $"{token.Text},{next.Text} is read as two numbers. For one, write {token.Text}_{next.Text}."
            );
        }

        return new(token.Place, cursor.Number());
    }

    private Expression Month()
    {
        var token = cursor.Take();
        if (cursor.Peek() is { Text: "-" } minus && minus.Start == token.End && cursor.Peek(1).Kind == TokenKind.Number)
        {
            cursor.Fail(
                token.Place,
                $"A formula takes a month, not a day: write {token.Text}. For a subtraction, "
                    + "put spaces around the minus."
            );
        }

        if (Months.Parse(token.Text) is { IsRefused: false } month)
        {
            return new MonthLiteral(token.Place, month.Value);
        }

        cursor.Fail(token.Place, $"{token.Text} is not a month. For a subtraction, put spaces around the minus.");
        return new BrokenExpression(token.Place);
    }

    private Conditional Conditional()
    {
        var (place, wasInIf) = (cursor.Take().Place, _isExcelIf);
        _isExcelIf = cursor.Peek().Is("(");
        var condition = Either();
        _isExcelIf = wasInIf;
        cursor.Expect("then", "'then', as in: if C then A else B");
        var then = Either();
        cursor.Expect("else", "'else', as in: if C then A else B");

        // A ladder of tiers is no deeper to read than its first rung.
        var isLadder = cursor.Peek().Is("if") && ++_rungs < RiderLimits.FormulaDepth;
        _nested -= isLadder ? 1 : 0;
        var otherwise = Either();
        _nested += isLadder ? 1 : 0;
        return new(place, condition, then, otherwise);
    }

    private Expression Call()
    {
        var (name, bracket) = (cursor.Take(), cursor.Take());
        var arguments = cursor.Peek().Is(")") ? [] : cursor.Separated(Either);
        Expression call =
            arguments is [var body] && cursor.Takes("over")
                ? new Over(name.Place, name.Text, body, Nested(Sum), cursor.Takes("..") ? Nested(Sum) : null)
                : new Call(name.Place, name.Text, arguments);
        Close(")", bracket);
        return call;
    }

    private Reference Reference()
    {
        var (name, bracket) = (cursor.Take(), cursor.Peek());
        var reference = new Reference(name.Place, name.Text, null, []);
        if (!cursor.Takes("["))
        {
            return reference;
        }

        do
        {
            if (cursor.Peek(1).Is(":"))
            {
                var key = cursor.Name("the name of a list or a key");
                cursor.Expect(":");
                reference = reference with { Keys = [.. reference.Keys, new(key, Either())] };
            }
            else
            {
                var isSecond = reference.Month is not null;
                reference = reference with { Month = isSecond ? Lacks("a key, as in class: \"homes\"") : Either() };
            }
        } while (reference.Keys.Count <= RiderLimits.Fields && cursor.Takes(","));

        Close("]", bracket);
        return reference;
    }

    private void Close(string sign, Token opening)
    {
        if (cursor.IsAtEnd)
        {
            cursor.Fail(opening.Place, $"This bracket is never closed. Add a '{sign}'.");
        }

        if (_isExcelIf && cursor.Peek().Is(","))
        {
            cursor.Fail(cursor.Peek().Place, "Write a choice in words, without commas: if C then A else B.");
        }

        cursor.Expect(sign, $"an operator or '{sign}'");
    }

    private Expression Nested(Func<Expression> read)
    {
        if (_nested >= RiderLimits.Brackets)
        {
            return TooDeep($"A formula is nested at most {RiderLimits.Brackets} deep.");
        }

        _nested++;
        var inner = read();
        _nested--;
        return inner;
    }

    private Expression Made(Token first, Expression made)
    {
        var depth = made.Inner.Select(inner => inner.Depth).DefaultIfEmpty().Max() + 1;
        var measured = made with { Source = cursor.Since(first), Depth = depth };
        return depth > RiderLimits.FormulaDepth
            ? TooDeep($"A formula has at most {RiderLimits.FormulaDepth} operations one after another.")
            : measured;
    }

    private BrokenExpression TooDeep(string limit)
    {
        var place = cursor.Previous.Place;
        cursor.Fail(place, $"{limit} Split it into several lines.");
        return new(place);
    }

    private BrokenExpression Lacks(string wanted)
    {
        var place = cursor.Peek().Place;
        cursor.Lacks(wanted);
        return new(place);
    }
}
