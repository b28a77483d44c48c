namespace Ledger.Domain.Language;

internal enum TokenKind
{
    Name,
    Number,
    Month,
    Text,

    /// <summary>An operator, a bracket, or any other character.</summary>
    Sign,

    /// <summary>Something that could not be read. Its text says why.</summary>
    Broken,
    End,
}

/// <summary>
/// A name is in lower case, and a text is without its quotes. <paramref name="End"/> is the offset after it.
/// </summary>
internal readonly record struct Token(TokenKind Kind, string Text, Place Place, int Start, int End)
{
    public Word Word => new(Text, Place);

    public bool Is(string text) => Kind is TokenKind.Name or TokenKind.Sign && Text == text;

    public bool IsAny(params ReadOnlySpan<string> texts) =>
        Kind is TokenKind.Name or TokenKind.Sign && texts.Contains(Text);
}

/// <summary>A name or a value, and where it was written.</summary>
internal sealed record Word(string Text, Place Place);
