using Ledger.Domain.Examples;
using Ledger.Domain.Language;
using Ledger.Domain.Revisions;

namespace Ledger.Tests;

/// <summary>Short ways to make books on rider files.</summary>
internal static class Riders
{
    public static IEnumerable<string> LibraryIds => RiderLibrary.All.Select(rider => rider.Id);

    public static string FromLibrary(string id) => RiderLibrary.Find(id).Value.Text;

    /// <summary>One of the built-in mechanisms, written out as a file.</summary>
    public static string Twin(string name) => File.ReadAllText(Checkout.PathOf("tests", "riders", $"{name}.rider"));

    public static Book OpenOn(string text, string start = "2024-01", string settings = "") =>
        new Opening("test", null, RiderFile.Read(text).Value.Tariff, start, Pairs(settings)).Decide(Admin).Value;

    public static Outcome<Book> TryRevise(this Book book, string text, string settings = "") =>
        RevisionActs
            .Draft(book, text, Pairs(settings), Admin with { Reason = "The rate case." })
            .Then(drafted => RevisionActs.Approve(drafted, $"{drafted.Revisions.Count}", Approver));

    /// <summary>
    /// A book with the same postings, filings and rejections as a built-in one, on a file that states its mechanism.
    /// </summary>
    public static Book Mirror(Book builtIn, string text, string balance, string settings = "")
    {
        var book = OpenOn(text, builtIn.Start.Iso, settings);
        foreach (var posting in builtIn.Events.Skip(1).GroupBy(recorded => recorded.Envelope.Posting))
        {
            book = posting.First() switch
            {
                Entry => book.Post([.. posting.OfType<Entry>().Select(entry => Mirrored(entry.ToRow(), balance))]),
                Domain.Filings.FilingApproved approved when builtIn.Filings.All[approved.Filing - 1] is var filing =>
                    book.FileRate(filing.Sheet.Name, $"{filing.Period}", filing.Effective?.Iso),
                Domain.Filings.FilingRejected rejected => Domain
                    .Filings.FilingActs.Reject(
                        book,
                        $"{rejected.Filing}",
                        rejected.KeepPrevious,
                        Approver with
                        {
                            Reason = "Order.",
                        }
                    )
                    .Value,
                _ => book,
            };
        }

        return book;
    }

    /// <summary>A file names a balance after its items, and a test month by its name and year.</summary>
    private static Row Mirrored(Row row, string balance)
    {
        var cells = new Dictionary<string, string>(row.Cells);
        if (cells.Remove("testMonth", out var test))
        {
            (cells["test-month"], cells["test-year"]) = (Months.NameOf(Month(test).Month), test[..4]);
        }

        return new Row(row.Place, cells) is var plain && row["balance"] is { } id
            ? plain.With("balance", $"{id}.{balance}")
            : plain;
    }
}
