using Ledger.Domain.Audit;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;

namespace Ledger.Service.Pages.Base;

/// <summary>A book as a page sees it, now or in the past. Every link that it makes stays at the same version.</summary>
public sealed record Viewpoint(Book Book, Book Latest, LocalDate Today)
{
    public bool IsPast => Book.Version < Latest.Version;

    public Viewpoint Present => this with { Book = Latest };

    public string Link(string path = "", params IEnumerable<(string Name, string? Value)> query) =>
        $"/books/{Book.Id}/{path}".TrimEnd('/')
        + QueryString.Create(
            query
                .Append((Name: "version", Value: IsPast ? $"{Book.Version}" : null))
                .Where(pair => pair.Value is not null)
                .Select(pair => KeyValuePair.Create(pair.Name, pair.Value))
        );

    public string To(Sheet sheet, Period period) => Link($"worksheets/{sheet.Name}/{period}");

    public string To(Line line) =>
        Link(
            $"worksheets/{line.Term.Sheet.Name}/{line.Period}/line",
            ("id", line.Term.Id),
            ("through", line.Through?.Iso)
        );

    public string To(Filing filing) => Link($"filings/{filing.Id}");

    public string To(BookEvent recorded) => Link($"events/{recorded.Envelope.Version}");

    /// <summary>Null for the regulator role, as is each link to a page that it cannot open.</summary>
    public string? To(YearMonth month) => Book.IsDisclosed ? null : Link($"months/{month.Iso}");

    /// <summary>One step nearer to where an operand came from; null for a constant.</summary>
    public string? ToSource(Figure operand) =>
        operand switch
        {
            Line line => To(line),
            FilingFigure filed => To(filed.Filing),
            SettingFigure input when !Book.IsDisclosed => Link("settings", ("name", input.Setting.Name)),
            _ => LineChange.Origin(operand) is { } origin ? To(origin) : null,
        };

    public string ToOrder(AdjustmentOrdered order) => Link($"orders/{order.Envelope.Version}");

    /// <summary>Where a duty is done: at the filing that answers it, if there is one.</summary>
    public string? To(Duty duty) =>
        duty switch
        {
            _ when Answering(duty) is { } filing => To(filing),
            { Worksheet: not null } => Link($"worksheets/{duty.Worksheet}/{duty.Period}"),
            { Kind: DutyKind.Close } => Link($"months/{duty.Period}"),
            _ => null,
        };

    public Filing? Answering(Duty duty) =>
        Book.Filings.All.LastOrDefault(filing =>
            (duty.IsWaiting ? filing.IsWaiting : filing.Status == FilingStatus.Draft)
            && filing.Sheet.Name == duty.Worksheet
            && $"{filing.Period}" == duty.Period
        );

    public string ToPosting(int posting) => Link("history", ("posting", $"{posting}"));

    public string ToFile(string sha256) => Link($"files/{sha256}");

    /// <summary>Why a line moved: by posting since <paramref name="from"/>, or else since the period before.</summary>
    public string? ToWhy(Line line, int? from = null) =>
        Book.IsDisclosed
            ? null
            : Link(
                "why",
                ("figure", $"{line.Term.Sheet.Name}/{line.Term.Id}"),
                ("period", $"{line.Period}"),
                ("from", from?.ToString())
            );
}
