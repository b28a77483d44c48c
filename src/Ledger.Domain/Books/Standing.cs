namespace Ledger.Domain.Filings;

/// <summary>What gives a filed line its value in force.</summary>
internal enum Basis
{
    /// <summary>An approved filing, or a <c>figure-filed</c> entry.</summary>
    Filed,

    /// <summary>A rejection that left 0 in a filing's place.</summary>
    Zeroed,

    /// <summary>Nothing is filed, so the worksheet's own line stands in.</summary>
    Calculated,
    BeforeStart,
    Ended,
}

/// <summary>
/// What holds for one filed line in one billing month. <paramref name="Period"/> is the one for which the value was
/// set: an earlier one, where a rate continues.
/// </summary>
internal sealed record Standing(Term Term, Period Period, Basis Basis)
{
    public Filing? Filing { get; init; }

    public FigureFiled? Entry { get; init; }
    public FilingDecided? Decision { get; init; }

    /// <summary>Whether it ended with its class or component, and not with the rider.</summary>
    public bool IsRetired { get; init; }

    /// <summary>
    /// Dollars that later rates take as they were filed, although their own rates are not billed so: the filing awaits
    /// its decision, or the difference is forgone.
    /// </summary>
    public bool IsAssumed { get; init; }

    public bool IsPending => IsAssumed && Filing!.Status == FilingStatus.Submitted;

    /// <summary>The day inside its month from which it is billed, if there is one.</summary>
    public decimal? Day =>
        this switch
        {
            not { Basis: Basis.Filed, InPlaceOf: null } => null,
            { Decision: { } decision } => decision.Day,
            _ => Entry?.Day ?? Filing?.Drafted.Day,
        };

    /// <summary>The filing, rejected or not yet in effect, in whose place this earlier rate continues.</summary>
    public Filing? InPlaceOf { get; init; }

    /// <summary>
    /// Whether the value is just the worksheet's own line, for want of any decision about its period.
    /// </summary>
    public bool IsUndecided => Basis == Basis.Calculated && InPlaceOf is null;

    public Figure Figure =>
        Basis switch
        {
            Basis.Filed => Entry?.Input("value")
                ?? new FilingFigure(Filing!, Term.Id, Decision?.ValueOf(Term.Id) ?? Filing!.Frozen(Term))
                {
                    Decision = Decision,
                },
            Basis.Zeroed => new FilingFigure(Filing!, Term.Id, 0),
            Basis.Calculated => Term[Period.First],
            _ => Zero,
        };

    /// <summary>The approval or the entry that set it, if one did.</summary>
    public BookEvent? Origin => Filing?.Approved ?? (BookEvent?)Entry;

    /// <summary>The event that makes an earlier rate continue.</summary>
    public BookEvent? ContinuedBy => InPlaceOf?.Rejected ?? InPlaceOf?.Decision ?? (BookEvent?)InPlaceOf?.Approved;

    /// <summary>Completes "set by".</summary>
    public string SetBy =>
        InPlaceOf switch
        {
            null => Source,
            { Rejected: not null } rejected => $"{Source}, continued in place of rejected filing {rejected.Id}",
            var later => $"{Source}, continued until filing {later.Id} takes effect",
        };

    private string Source =>
        Basis switch
        {
            Basis.Filed when IsPending => $"filing {Filing!.Id}, which awaits a decision",
            Basis.Filed when IsAssumed => $"filing {Filing!.Id} as it was filed, since the difference is forgone",
            Basis.Filed when Entry is not null => $"a figure filed elsewhere (event {Entry.Envelope.Version})",
            Basis.Filed when Decision is not null => $"filing {Filing!.Id}, as {Decision.InWords}",
            Basis.Filed => $"filing {Filing!.Id}",
            Basis.Zeroed when Filing!.Rejected is null => $"default, until filing {Filing.Id} takes effect",
            Basis.Zeroed => $"the rejection of filing {Filing!.Id}",
            Basis.Calculated => $"the unfiled calculation for {Period}",
            Basis.BeforeStart when Term.Tenure is { IsLate: true } late =>
                $"default, since nothing is filed for it from {late.First.Iso}",
            Basis.Ended when IsRetired => "its retirement",
            Basis.BeforeStart => "default, since nothing is filed before the book's start",
            _ => "the end of the rider",
        };
}
