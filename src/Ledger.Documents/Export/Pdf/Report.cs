using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Ledger.Documents.Export.Pdf;

/// <summary>
/// Headings and tables that flow down landscape Letter pages, each with a running head, the book's version and its
/// number.
/// </summary>
internal sealed class Report : IDisposable
{
    // In points.
    private const double PageWidth = 792,
        PageHeight = 612,
        Margin = 45,
        Width = PageWidth - (2 * Margin),
        Top = 58,
        Bottom = PageHeight - 50;
    private const double Leading = 10.5,
        Padding = 2.5,
        Gutter = 4,
        RoomToStart = 62;

    // PDFsharp keeps its fonts and their glyphs in caches that the whole process shares.
    private static readonly Lock OneAtATime = new();
    private static readonly XSolidBrush Navy = new(XColor.FromArgb(0x1F, 0x38, 0x64));
    private static readonly XSolidBrush Grey = new(XColor.FromArgb(0x55, 0x55, 0x55));
    private static readonly XSolidBrush Tint = new(XColor.FromArgb(0xE6, 0xEB, 0xF4));
    private static readonly XPen Hairline = new(XColor.FromArgb(0xC8, 0xC8, 0xC8), 0.4);

    private readonly PdfDocument _document = new();
    private readonly List<XGraphics> _pages = [];
    private readonly XFont _plain = Typeface.Font(8),
        _strong = Typeface.Font(8, bold: true),
        _small = Typeface.Font(7);
    private double _y;

    private Report() => NewPage();

    private XGraphics Page => _pages[^1];

    public static byte[] Of(Workpaper paper, string title, Action<Report> write) =>
        Of(
            new Masthead(
                paper.Book.Name,
                paper.Standing,
                $"Book {paper.Book.Id}, version {paper.Book.Version}, head {paper.Book.Head}",
                paper.Book.RecordedAt
            ),
            title,
            write
        );

    public static byte[] Of(Masthead masthead, string title, Action<Report> write)
    {
        lock (OneAtATime)
        {
            using var report = new Report();
            report.Paragraph(title, Typeface.Font(15, bold: true), Navy);
            report.Paragraph(masthead.Name, Typeface.Font(10.5), XBrushes.Black);
            report._y += 6;
            write(report);
            return report.Finish(masthead, title);
        }
    }

    public void Heading(string text)
    {
        _y += 12;
        MakeRoom(RoomToStart + (5 * Leading));
        Paragraph(text, Typeface.Font(10, bold: true), Navy);
    }

    public void Note(string text) => Rows([new("", 100)], [TableRow.Of(text)], isRuled: false);

    /// <summary>Rows with no heading.</summary>
    public void Rows(IReadOnlyList<Column> columns, IEnumerable<TableRow> rows, bool isRuled = false)
    {
        foreach (var row in rows)
        {
            Draw(row, columns, null, isRuled, () => { });
        }
    }

    /// <summary>Its headings, and the band that its rows are under, are repeated on each page.</summary>
    public void Table(IReadOnlyList<Column> columns, IEnumerable<TableRow> rows)
    {
        _y += 4;
        MakeRoom(RoomToStart + Leading);
        DrawHeader();
        var (all, band) = (rows.ToList(), (TableRow?)null);
        foreach (var (index, row) in all.Index())
        {
            band = row.Columns is null ? band : null;

            // The last row is often a total, which should not stand alone.
            if (index == all.Count - 2 && MakeRoom(4 * Leading))
            {
                Continue();
            }

            Draw(row, row.Columns ?? columns, row.Columns is null ? null : Tint, isRuled: true, Continue);
            band = row.Columns is null ? band : row;
        }

        void Continue()
        {
            DrawHeader();
            if (band is not null)
            {
                Draw(band, band.Columns!, Tint, isRuled: true, () => { });
            }
        }

        void DrawHeader() =>
            Draw(
                TableRow.Of(columns.Select(column => new Passage(column.Title, Voice.Header))),
                columns,
                Navy,
                isRuled: true,
                () => { }
            );
    }

    /// <summary>A line to sign on for each role, with the name under it where the ledger has one.</summary>
    public void Signatures(IReadOnlyList<Heading> roles)
    {
        MakeRoom(RoomToStart);
        _y += 36;
        for (var i = 0; i < roles.Count; i++)
        {
            var left = Margin + (Width * i / roles.Count);
            Page.DrawLine(new XPen(XColors.Black, 0.5), left + Gutter, _y, left + (Width / roles.Count) - 40, _y);
        }

        var names = new TableRow([.. roles.Select(role => new Passage[] { new(role.Label, Voice.Strong), role.Text })]);
        Rows([.. roles.Select(_ => new Column("", 100 / roles.Count))], [names]);
    }

    public void Dispose() => _document.Dispose();

    private void NewPage()
    {
        var page = _document.AddPage();
        (page.Width, page.Height) = (XUnit.FromPoint(PageWidth), XUnit.FromPoint(PageHeight));
        _pages.Add(XGraphics.FromPdfPage(page));
        _y = _pages.Count == 1 ? Margin : Top;
    }

    private bool MakeRoom(double height)
    {
        var isFull = _y + height > Bottom;
        if (isFull)
        {
            NewPage();
        }

        return isFull;
    }

    private void Paragraph(string text, XFont font, XBrush ink)
    {
        foreach (var line in Wrapped(text, font, Width))
        {
            Page.DrawString(line, font, ink, Margin, _y + font.Size);
            _y += font.Size * 1.35;
        }
    }

    private List<string> Wrapped(string text, XFont font, double width) =>
        [.. Wrapping.Lines(text, line => Page.MeasureString(line, font).Width <= width)];

    private IEnumerable<Passage> Wrapped(Passage passage, Column column) =>
        IsAmount(passage, column)
            ? [passage]
            : Wrapped(passage.Text, FontOf(passage.Voice), RoomIn(column)).Select(line => passage with { Text = line });

    private static double RoomIn(Column column) => (Width * column.Share / 100) - (2 * Gutter);

    // Broken across two lines, an amount would read as two.
    private static bool IsAmount(Passage passage, Column column) =>
        column.IsNumber
        && passage.Text.Length > 0
        && !passage.Text.Any(letter => char.IsLetter(letter) || char.IsWhiteSpace(letter));

    private XFont Fitted(Passage text, Column column)
    {
        var font = FontOf(text.Voice);
        var share = IsAmount(text, column)
            ? RoomIn(column) / Page.MeasureString(text.Text.TrimEnd(')'), font).Width
            : 1;
        return share < 1 ? Typeface.Font(Math.Floor(font.Size * share * 10) / 10, font.Bold) : font;
    }

    // A row stays on one page unless it is taller than half of one, and a band stays with the row after it.
    private void Draw(TableRow row, IReadOnlyList<Column> columns, XBrush? fill, bool isRuled, Action onNewPage)
    {
        var cells = row
            .Cells.Zip(columns, (passages, column) => passages.SelectMany(passage => Wrapped(passage, column)).ToList())
            .ToList();
        var (count, padding) = (Math.Max(1, cells.Max(cell => cell.Count)), isRuled ? Padding : 1);
        var height = (count * Leading) + (2 * padding);
        if (MakeRoom(Math.Min(height, PageHeight / 2) + (row.Columns is null ? 0 : 4 * Leading)))
        {
            onNewPage();
        }

        if (fill is not null)
        {
            Page.DrawRectangle(fill, Margin, _y, Width, height);
        }

        _y += padding;
        for (var i = 0; i < count; i++, _y += Leading)
        {
            if (MakeRoom(Leading))
            {
                onNewPage();
            }

            DrawAcross(columns, cells.ConvertAll(cell => cell.ElementAtOrDefault(i)));
        }

        _y += padding;
        if (isRuled && fill is null)
        {
            Page.DrawLine(Hairline, Margin, _y, Margin + Width, _y);
        }
    }

    private void DrawAcross(IReadOnlyList<Column> columns, List<Passage?> texts)
    {
        var left = Margin;
        foreach (var (text, column) in texts.Zip(columns))
        {
            var right = left + (Width * column.Share / 100);
            if (text is not null)
            {
                // A closing parenthesis hangs in the gutter, so that digits line up.
                var font = Fitted(text, column);
                var x = column.IsNumber
                    ? right - Gutter - Page.MeasureString(text.Text.TrimEnd(')'), font).Width
                    : left + Gutter;
                Page.DrawString(text.Text, font, InkOf(text.Voice), x, _y + _plain.Size);
            }

            left = right;
        }
    }

    private XFont FontOf(Voice voice) =>
        voice switch
        {
            Voice.Plain => _plain,
            Voice.Quiet => _small,
            _ => _strong,
        };

    private static XSolidBrush InkOf(Voice voice) =>
        voice switch
        {
            Voice.Quiet => Grey,
            Voice.Header => XBrushes.White,
            Voice.Heading => Navy,
            _ => XBrushes.Black,
        };

    private byte[] Finish(Masthead masthead, string title)
    {
        var footer = PageHeight - 30;
        var head = Wrapped($"{title} · {masthead.Name}", _small, Width * 0.7)[0];
        var foot = Wrapped(masthead.Footer, _small, Width * 0.88)[0];
        foreach (var (index, page) in _pages.Index())
        {
            if (index > 0)
            {
                page.DrawString(head, _small, Grey, Margin, Margin);
                page.DrawString(masthead.Standing, _small, Grey, Margin + Width, Margin, XStringFormats.BaseLineRight);
            }

            page.DrawLine(Hairline, Margin, footer - 10, Margin + Width, footer - 10);
            page.DrawString(foot, _small, Grey, Margin, footer);
            page.DrawString(
                $"Page {index + 1} of {_pages.Count}",
                _small,
                Grey,
                Margin + Width,
                footer,
                XStringFormats.BaseLineRight
            );
            page.Dispose();
        }

        _document.Info.Title = $"{masthead.Name}: {title}";
        _document.Info.Creator = $"Ledger {Release.Version}";
        _document.Info.CreationDate = masthead.At.ToDateTimeUtc();
        using var bytes = new MemoryStream();
        _document.Save(bytes);
        return bytes.ToArray();
    }
}
