namespace Ledger.Domain.Analysis;

/// <summary>A worksheet as it would be, beside the real one.</summary>
public sealed record WhatIf(Book Real, Worksheet Supposed, IReadOnlyList<Warning> Warnings)
{
    /// <summary>Each supposed line, with its real value where that can be calculated.</summary>
    public IEnumerable<(Line Line, decimal? Actual)> Lines => Supposed.Lines.Select(line => (line, line.In(Real)?.Value));

    public static Outcome<WhatIf> Of(Book book, string worksheet, string period, Scenario scenario) =>
        scenario.Apply(book)
            .Then(changed => Worksheet.Of(changed, worksheet, period))
            .Map(page => new WhatIf(book, page, [.. scenario.Idle(page.Book), .. page.Warnings]));
}
