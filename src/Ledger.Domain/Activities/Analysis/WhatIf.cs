using Ledger.Domain.Audit;

namespace Ledger.Domain.Analysis;

/// <summary>A worksheet as it would be, beside the real one.</summary>
public sealed record WhatIf(Book Real, Worksheet Supposed, IReadOnlyList<Warning> Warnings)
{
    /// <summary>Each supposed line, with its real value where that can be calculated.</summary>
    public IEnumerable<(Line Line, decimal? Actual)> Lines =>
        Supposed.Lines.Select(line => (line, line.In(Real)?.Value));

    /// <summary>
    /// Where no line would change: of each worksheet, the period nearest this one in which a line would.
    /// </summary>
    internal IReadOnlyList<(Sheet Sheet, Period Period)> WouldChange { get; private init; } = [];

    public static Outcome<WhatIf> Of(Book book, string worksheet, string period, Scenario scenario) =>
        scenario
            .Apply(book)
            .Then(changed => Worksheet.Of(changed, worksheet, period))
            .Map(page =>
                new WhatIf(book, page, [.. scenario.Review(book, page.Book), .. page.Warnings]).Explained(scenario)
            );

    private WhatIf Explained(Scenario scenario)
    {
        var changed = Supposed.Book;
        var isEmpty =
            scenario.Entries.Count + scenario.Settings.Count + scenario.Scales.Count == 0 && scenario.Rider is null;
        if (
            isEmpty
            || Lines.Any(pair => pair.Line.Value != pair.Actual)
            || (changed == Real && scenario.Idle(changed).Any())
        )
        {
            return this;
        }

        List<(Sheet Sheet, Period Period)> elsewhere =
        [
            .. from change in LineChange.Between(Real, changed)
            where change.Term.Book == changed && change.Term.Sheet.IsWhole(change.Period)
            group change.Period by change.Term.Sheet.Name into periods
            orderby periods.Key != Supposed.Sheet.Name
            select (changed.Rider.Worksheets.First(sheet => sheet.Name == periods.Key), periods.MinBy(MonthsAway)),
        ];
        var where =
            elsewhere.Count == 0
                ? "No other period would change either."
                : "These would change: "
                    + $"{string.Join("; ", elsewhere.Select(place => $"{place.Sheet.Title}, {place.Period}"))}.";
        return this with
        {
            Warnings = [new("no-change", $"No line would change, because {WhyNot()}. {where}"), .. Warnings],
            WouldChange = elsewhere,
        };
    }

    private int MonthsAway(Period period) => Math.Abs(period.First.Ordinal - Supposed.Period.First.Ordinal);

    private string WhyNot()
    {
        var supposed = Supposed.Book.Events.Skip(Real.Version).ToList();
        if (supposed.Count == 0)
        {
            return "the book already holds what was supposed";
        }

        if (supposed.Exists(recorded => recorded is RevisionApproved))
        {
            return "the text gives this worksheet the same figures";
        }

        if (Trace.Inputs(Supposed.Lines).Any(input => LineChange.Origin(input)!.Envelope.Version > Real.Version))
        {
            return "a cap, a deadband or rounding absorbs the change";
        }

        if (supposed.TrueForAll(recorded => EventText.SubjectOf(Supposed.Book, recorded) is SettingChanged))
        {
            return "the setting makes no difference to this worksheet's figures";
        }

        var months = supposed.Select(EventText.MonthOf).OfType<YearMonth>().ToList();
        var span = Months.Span(months.Min(), months.Max());
        return $"this worksheet reads none of what was changed in {span}, "
            + "or reads it only through a filed figure, which stays";
    }
}
