namespace Ledger.Documents.Export.Pdf;

/// <summary>Whose a report is, and what its every page says of itself.</summary>
internal sealed record Masthead(string Name, string Standing, string Footer, Instant At);

internal enum Voice
{
    Plain,
    Strong,
    Quiet,
    Header,
    Heading,
}

/// <summary>Text that starts on a new line, and wraps.</summary>
internal sealed record Passage(string Text, Voice Voice = Voice.Plain)
{
    public static implicit operator Passage(string text) => new(text);
}

/// <summary><paramref name="Share"/> is its part of the page's width, in hundredths.</summary>
internal sealed record Column(string Title, int Share, bool IsNumber = false);

/// <summary>A row of cells or, with its own <see cref="Columns"/>, a band that heads the rows after it.</summary>
internal sealed record TableRow(params IReadOnlyList<IReadOnlyList<Passage>> Cells)
{
    public IReadOnlyList<Column>? Columns { get; private init; }

    public static TableRow Of(params IEnumerable<Passage> cells) => new([.. cells.Select(cell => new[] { cell })]);

    public static TableRow Band(string heading, string aside) =>
        Of(new(heading, Voice.Heading), new(aside, Voice.Quiet)) with
        {
            Columns = [new("", 45), new("", 55, IsNumber: true)],
        };
}
