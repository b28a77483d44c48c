namespace Ledger.Domain.Filings;

/// <summary>
/// What a filing rested on. Each <c>then</c> is the book at its version, where that is already replayed.
/// </summary>
internal static class FilingBasis
{
    public static List<Entry> Estimates(Book book, Filing filing, Book? then)
    {
        var basis = then ?? (HadNone() ? book : book.At(filing.Version).Value);
        return basis
            .Estimates.Beneath(basis.FindSheet(filing.Page.Sheet.Name)?.Lines(filing.Page.Period) ?? [])
            .FindAll(estimate => estimate.Envelope.Version <= filing.Version);

        bool HadNone() => book.Estimates.Through(book.LastMonth, filing.Version).Count == 0;
    }

    public static IEnumerable<Warning> ReplayDiffers(Filing filing, Book? then)
    {
        if (then is not null && filing.Beside(then).Any(line => line.Now != line.Filed.Value))
        {
            yield return new(
                "replay-differs",
                $"Release {Release.Version} replays version {filing.Version} to other figures than "
                    + $"release {filing.Drafted.Release} froze. The frozen ones stand."
            );
        }
    }
}
