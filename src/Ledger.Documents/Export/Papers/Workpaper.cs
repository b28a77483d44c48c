using Ledger.Domain.Balances;
using Ledger.Domain.Filings;

namespace Ledger.Documents.Export;

/// <summary>
/// What every form of a worksheet or a filing shows. <paramref name="Book"/> is at the version that gave the figures.
/// </summary>
internal sealed record Workpaper(
    Book Book,
    Sheet Sheet,
    Period Period,
    IReadOnlyList<WorkpaperLine> Lines,
    IReadOnlyList<string> Notes,
    Filing? Filing
)
{
    private const string InForceInstead = "In force instead";

    public string FileName => Filing is null ? $"{Book.Id}-{Sheet.Name}-{Period}" : $"{Book.Id}-filing-{Filing.Id}";

    public string Title => Filing?.Title ?? $"{Sheet.Title}, {Period}";

    public string Standing =>
        Filing is null
            ? "Worksheet as calculated; not a filing"
            : $"Filing {Filing.Id}: {Filing.Status switch
    {
        FilingStatus.Draft => "draft, not approved",
        FilingStatus.Withdrawn when Filing.Returned is not null => "sent back, not approved",
        FilingStatus.Superseded => $"superseded by filing {Filing.SupersededBy}",
        _ => Filing.StatusName,
    }}";

    /// <summary>What identifies the figures, so that a reader can ask for the same ones again.</summary>
    public IReadOnlyList<Heading> Facts =>
        [
            new("Tariff", Book.Naming.TariffTitle),
            new("Status", Standing),
            .. Book
                .Filings.All.Where(earlier => Filing is not null && earlier.SupersededBy == Filing.Id)
                .Select(earlier => new Heading("Supersedes", $"Filing {earlier.Id}")),
            .. Sheet
                .Headings(Period)
                .Select(heading =>
                    heading.Label == Heading.BilledIn && Filing?.Effective is { } from
                        ? heading with
                        {
                            Text = Months.Span(from, Filing.Sheet.BillingMonths(Filing.Period).Last),
                        }
                        : heading
                ),
            .. Filing?.Decisions.Select(decision => new Heading("Decision", Names.Title(decision.InWords))) ?? [],
            .. Filing is { Effective: { } effective, Drafted.Interim: null }
                ? [new("Amended from", effective.Iso)]
                : Array.Empty<Heading>(),
            new("Book", $"{Book.Id}, version {Book.Version}, recorded {Book.Events[^1].Envelope.When}"),
            new("Head hash", Book.Head),
            new("Calculated by", $"Ledger {Filing?.Drafted.Release ?? Release.Version}"),
        ];

    /// <summary>A worksheet has none. A draft has no approver yet.</summary>
    public IReadOnlyList<Heading> Signatures =>
        Filing is null
            ? []
            :
            [
                new("Prepared by", Filing.Drafted.Envelope.WhoAndWhen),
                new("Approved by", Filing.Approved?.Envelope.WhoAndWhen ?? "Not approved"),
            ];

    public IEnumerable<Line> Calculated => Lines.Select(line => line.Line).OfType<Line>();

    /// <summary>
    /// What a row must say where it is read apart from the rest, so that its figure is not taken for one in force.
    /// </summary>
    public string NoteOn(WorkpaperLine line)
    {
        if (Filing is null)
        {
            return string.Join(" ", Restatements.Of(line.Line!).Select(warning => warning.Message));
        }

        var isRate = line.Line?.Term.FiledParts.Count > 0;
        return isRate
            ? string.Join(
                " ",
                Notes.Where(note => note.StartsWith(InForceInstead, StringComparison.Ordinal)).Prepend($"{Standing}.")
            )
            : "";
    }

    public static Workpaper Of(Worksheet page) =>
        new(
            page.Book,
            page.Sheet,
            page.Period,
            [
                .. page.Lines.Select(
                    (line, i) =>
                        new WorkpaperLine(i + 1, line.Term.Id, line.Term.Title, line.Value!.Value, line.Term.Unit, line)
                ),
            ],
            [
                .. Restatements.On(page.Sheet, page.Period).Concat(page.Warnings).Select(warning => warning.Message),
                .. OrdersIn(page.Lines),
            ],
            null
        );

    /// <summary>
    /// The figures are the frozen ones. The formulas come from replaying the book as the filing knew it.
    /// </summary>
    public static Outcome<Workpaper> Of(Book book, Filing filing) =>
        book.At(filing.Version)
            .Map(past => past.NamedAs(book))
            .Map(then =>
            {
                var (sheet, period) = (then.FindSheet(filing.Page.Sheet.Name)!, filing.Page.Period);
                var replayed = sheet.Lines(period).ToDictionary(line => line.Term.Id);
                List<WorkpaperLine> lines =
                [
                    .. from item in filing.Drafted.Lines.Index()
                    let filed = item.Item
                    let line = replayed.GetValueOrDefault(filed.Id)
                    let unit = line?.Term.Unit ?? new(filed.Unit, Unit.Dollars.Places)
                    select new WorkpaperLine(item.Index + 1, filed.Id, filed.Label, filed.Value, unit, line),
                ];
                var warnings = new Worksheet(then, sheet, period, [.. replayed.Values]).Warnings.Select(warning =>
                    warning.Message
                );
                return new Workpaper(
                    then,
                    sheet,
                    period,
                    lines,
                    [.. NotesOn(filing, lines), .. Displaced(book, filing), .. warnings, .. OrdersIn(replayed.Values)],
                    filing
                );
            });

    // A paper is read long after it was made, and must not say that its rates are billed where they are not.
    private static IEnumerable<string> Displaced(Book book, Filing filing) =>
        from run in filing.Approved is null ? [] : FilingReview.Billed(book, filing)
        where
            run.Filing?.Id != filing.Id
            || filing.Rejected is not null
            || run.Standings.Any(standing => standing.Decision?.ValueOf(standing.Term.Id) is not null)
        select $"{InForceInstead}, as of version {book.Version}: {run.Term.Title} is {run.InWords()}.";

    /// <summary>The orders whose amounts these lines take in or hold back, each with its docket.</summary>
    private static IEnumerable<string> OrdersIn(IEnumerable<Line> lines)
    {
        return from order in OrderLines.CarriedBy(lines)
            where order.HasWorkings || order.Docket is not null
            let interest = order.InterestFrom is { } since ? $", with interest from {since.Iso}" : ""
            let term = order.Recovery is var (first, count) ? $", over {count} months from {first.Iso}" : ""
            select $"Ordered in {order.Month.Iso} ({order.Title}): "
                + $"{Unit.Dollars.WithSymbol(order.Amount)}{interest}{term}.";
    }

    private static IEnumerable<string> NotesOn(Filing filing, List<WorkpaperLine> lines)
    {
        if (lines.FindAll(line => !line.Replays) is [_, ..] moved)
        {
            var figures =
                from line in moved
                let replay = line.Line?.Value is { } now ? $"as {Decimals.Text(now)}" : "with no value"
                select $"line {line.Number} was {Decimals.Text(line.Value)} and replays {replay}";
            yield return $"A replay by release {Release.Version} differs from what release "
                + $"{filing.Drafted.Release} froze: "
                + $"{string.Join("; ", figures)}. The frozen figures stand.";
        }

        if (filing.Rejected?.Envelope is { } rejection)
        {
            yield return $"Its rejection was recorded by {rejection.WhoAndWhen}: {rejection.Reason}";
        }
    }
}
