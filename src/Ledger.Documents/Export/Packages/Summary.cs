using Ledger.Documents.Export.Pdf;
using Ledger.Domain.Audit;
using Ledger.Domain.Filings;

namespace Ledger.Documents.Export.Packages;

/// <summary>
/// The package's first document: what the filing does to a bill, what has changed since the last one, and what else is
/// enclosed.
/// </summary>
internal static class Summary
{
    private const int PostingsListed = 100,
        CorrectionsListed = 10;

    private static readonly Column[] BillColumns =
    [
        new("Part", 25),
        new("Use", 12, true),
        new("Present rate", 13, true),
        new("Proposed rate", 13, true),
        new("Unit", 7),
        new("Present $", 10, true),
        new("Proposed $", 11, true),
        new("Change $", 9, true),
    ];

    private static readonly Column[] PostingColumns =
    [
        new("Posting", 8, true),
        new("Recorded", 16),
        new("By", 13),
        new("What and why", 63),
    ];

    public static Document Of(
        Workpaper paper,
        Outcome<BillEffect> bill,
        FilingChanges changes,
        IEnumerable<(Document File, string Holds)> enclosed
    ) => new("summary.pdf", Report.Of(paper, $"Filing summary: {paper.Title}", report =>
            {
                report.Facts(paper);
                report.Heading("Effect on a typical bill");
                if (bill.IsRefused)
                {
                    report.Note($"It cannot be worked out. {bill.Refusal.Message}");
                }
                else
                {
                    WriteBill(report, bill.Value);
                }

                report.Heading("Changes since the previous filing");
                WriteChanges(report, changes);
                report.Heading("Enclosed");
                report.Table(
                    [new("File", 30), new("Holds", 70)],
                    enclosed.Select(item => TableRow.Of(item.File.Name, item.Holds))
                );
                report.Signatures(paper.Signatures);
            }));

    private static string Shown(Unit unit, decimal? value) => value is { } known ? unit.Format(known) : "–";

    private static void WriteBill(Report report, BillEffect bill)
    {
        var change =
            bill.Change == 0
                ? "does not change"
                : $"{(bill.Change > 0 ? "rises" : "falls")} by ${Math.Abs(bill.Change):N2}";
        var customer = bill.Class is null ? "customer" : $"{bill.Class} customer";
        report.Note(
            $"In {bill.Month.Iso} this rider's charge to a typical {customer} {change}, "
                + "against the rates in force before this filing."
        );
        report.Note($"Those rates were set by {string.Join(" and ", bill.PresentSetBy)}.");
        report.Table(
            BillColumns,
            [
                .. bill.Parts.Select(part =>
                    TableRow.Of([
                        part.Proposed.Label,
                        $"{part.Proposed.QuantityUnit.Format(part.Proposed.Quantity)} "
                            + $"{part.Proposed.QuantityUnit.Symbol}",
                        Shown(part.Present.Rate.Term.Unit, part.Present.Rate.Value),
                        Shown(part.Proposed.Rate.Term.Unit, part.Proposed.Rate.Value),
                        new(part.Proposed.Rate.Term.Unit.Symbol, Voice.Quiet),
                        .. Charges(part.Present.Amount, part.Proposed.Amount, Voice.Plain),
                    ])
                ),
                TableRow.Of([
                    new("Total", Voice.Strong),
                    "",
                    "",
                    "",
                    "",
                    .. Charges(bill.Present.Charge, bill.Proposed.Charge, Voice.Strong),
                ]),
            ]
        );
        foreach (var warning in bill.Proposed.Warnings)
        {
            report.Note(warning.Message);
        }

        static IEnumerable<Passage> Charges(Figure present, Figure proposed, Voice voice) =>
            BillEffect.Charges(present, proposed).Select(amount => new Passage(Shown(Unit.Dollars, amount), voice));
    }

    private static void WriteChanges(Report report, FilingChanges changes)
    {
        if (changes.Previous is not { } previous)
        {
            report.Note("This is the worksheet's first filing in the ledger.");
            return;
        }

        report.Note(
            $"The previous filing is filing {previous.Id} ({previous.Title}; {previous.StatusName}), "
                + $"made at version {previous.Version}."
        );
        report.Table(
            [
                new("Line", 5, true),
                new("Description", 41),
                new("Previous", 15, true),
                new("This filing", 15, true),
                new("Change", 15, true),
                new("Unit", 9),
            ],
            changes.Lines.Select(line =>
                TableRow.Of(
                    $"{line.Number}",
                    line.Label,
                    Shown(line.Unit, line.Before),
                    Shown(line.Unit, line.After),
                    Shown(line.Unit, line.After - line.Before),
                    new(line.Unit.Symbol, Voice.Quiet)
                )
            )
        );

        var postings = changes.Events.GroupBy(recorded => recorded.Envelope.Posting).ToList();
        report.Heading("Postings since the previous filing");
        if (postings.Count is 0 or > PostingsListed)
        {
            report.Note(
                postings.Count == 0
                    ? "None."
                    : $"These are the latest {PostingsListed} of {postings.Count:N0}; changes-entries.csv has them all."
            );
        }

        if (postings.Count > 0)
        {
            report.Table(
                PostingColumns,
                postings.TakeLast(PostingsListed).Select(posting => Row(changes.Book, [.. posting]))
            );
        }
    }

    private static TableRow Row(Book book, List<BookEvent> posting)
    {
        var envelope = posting[0].Envelope;
        var corrections = posting
            .Where(recorded => posting.Count > 1 && recorded.Envelope.Replaces is not null)
            .ToList();
        var listed = corrections
            .Take(CorrectionsListed)
            .Select(recorded => EventText.Of(book, recorded))
            .Prepend(envelope.Reason ?? "")
            .ToList();
        if (corrections.Count > CorrectionsListed)
        {
            listed.Add($"And {corrections.Count - CorrectionsListed:N0} more; changes-entries.csv has them all.");
        }
        return new(
            [$"{envelope.Posting}"],
            [envelope.When],
            [envelope.Actor],
            [EventText.Summary(book, posting), .. listed.Select(remark => new Passage(remark, Voice.Quiet))]
        );
    }
}
