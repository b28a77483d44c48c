namespace Ledger.Domain.Filings;

/// <summary>
/// Billing months of one period over which a filed line, or a total of filed rates, has the same source. A total has
/// one standing for each rate in it.
/// </summary>
internal sealed record Run(Term Term, YearMonth From, YearMonth Through, IReadOnlyList<Standing> Standings)
{
    public const string Filed = "filed",
        Continued = "continued",
        Provisional = "provisional";
    public const string BeforeStart = "before-start",
        Ended = "ended";

    public Line Line => Term.InForce[From];

    public decimal? Value => Sum(Standings, standing => standing.Figure).Value;

    public string Span => Months.Span(From, Through);

    /// <summary>A total is as weak as the weakest rate in it.</summary>
    public string Status =>
        Standings switch
        {
            _ when Has(Basis.Ended) => Ended,
            _ when Has(Basis.Calculated) || Standings.Any(standing => standing.IsPending) => Provisional,
            _ when Has(Basis.Zeroed) || Standings.Any(standing => standing.InPlaceOf is not null) => Continued,
            // A new component that adds 0 leaves the rest of a total as it was filed.
            _ when Has(Basis.BeforeStart) && Standings.All(standing => standing.Basis != Basis.Filed) => BeforeStart,
            _ when Standings.Any(standing => standing is { Basis: Basis.BeforeStart, Term.Tenure: null }) =>
                BeforeStart,
            _ => Filed,
        };

    /// <summary>The filing that set all of it, if one did.</summary>
    public Filing? Filing =>
        Standings.Select(standing => standing.Filing).Distinct().ToList() is [var only] ? only : null;

    /// <summary>The entry that set all of it, if one did.</summary>
    public FigureFiled? Entry => Standings is [var only] ? only.Entry : null;

    public string SetBy =>
        Standings.Select(standing => standing.SetBy).Distinct().ToList() is [var only]
            ? only
            : string.Join("; ", Standings.Select(standing => $"{standing.SetBy} for {standing.Term.Id}"));

    /// <summary>Whether a filing, an entry or a rejection has a part in it.</summary>
    public bool IsDecided => Standings.Any(standing => !standing.IsUndecided && standing.Basis != Basis.Ended);

    private bool Has(Basis basis) => Standings.Any(standing => standing.Basis == basis);
}
