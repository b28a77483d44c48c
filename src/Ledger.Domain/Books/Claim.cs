namespace Ledger.Domain.Filings;

/// <summary>A filing or an entry that sets a line from one of its period's billing months on.</summary>
internal sealed record Claim(YearMonth From, int Version, Filing? Filing, FigureFiled? Entry)
{
    /// <summary>The decision that put the filing in force from that month, if one did.</summary>
    public FilingDecided? Decision { get; init; }

    public string Description =>
        Filing switch
        {
            null => $"The figure filed elsewhere for {Entry!.Line} from {From.Iso} (event {Version})",
            { Rejected: not null } => $"The rate of 0 that the rejection of filing {Filing.Id} left from {From.Iso}",
            _ => $"Filing {Filing.Id}, an amendment from {From.Iso},",
        };

    /// <summary>What an approved filing sets, once each decision on it has been applied; none while it waits.</summary>
    public static List<Claim> Of(Filing filing)
    {
        Claim asFiled = new(filing.FiledFrom, filing.Approved!.Envelope.Version, filing, null);
        List<Claim> claims = filing.Submitted is null ? [asFiled] : [];
        foreach (var decision in Holding(filing))
        {
            // A modification leaves the months that were billed before it as they were.
            var from = decision.From ?? filing.FiledFrom;
            claims.RemoveAll(claim => decision.Outcome != FilingDecided.Modified || claim.From >= from);
            if (decision.Outcome != FilingDecided.Suspended)
            {
                claims.Add(new(from, decision.Envelope.Version, filing, null) { Decision = decision });
            }
        }

        return filing.Rejected is not null && claims.Count == 0 ? [asFiled] : claims;
    }

    /// <summary>
    /// The decision that first puts a filing in force, since it was last suspended or approved afresh.
    /// </summary>
    public static FilingDecided? Starting(Filing filing) =>
        Holding(filing)
            .Aggregate((FilingDecided?)null, (starting, decision) => decision.Outcome switch
                {
                    FilingDecided.Suspended => null,
                    FilingDecided.Modified when starting?.From <= decision.From => starting,
                    _ => decision,
                });

    /// <summary>A modification that mends another takes its place, ahead of those that were built on it.</summary>
    private static List<FilingDecided> Holding(Filing filing)
    {
        List<FilingDecided> holding = [];
        foreach (var decision in filing.Decisions)
        {
            var mended = holding.FindIndex(earlier => Mends(decision, earlier));
            var keepsPlace = mended >= 0 && holding.Skip(mended).Append(decision).All(IsModification);
            if (mended >= 0)
            {
                holding.RemoveAt(mended);
            }

            if (decision.Outcome != FilingDecided.Rejected)
            {
                holding.Insert(keepsPlace ? mended : holding.Count, decision);
            }
        }

        return holding;
    }

    /// <summary>A modification that is recorded again under the same docket was a slip, and never held.</summary>
    private static bool Mends(FilingDecided later, FilingDecided earlier) =>
        IsModification(earlier) && earlier.Docket is not null && Names.Same(later.Docket, earlier.Docket);

    private static bool IsModification(FilingDecided decision) => decision.Outcome == FilingDecided.Modified;
}
