namespace Ledger.Domain.Analysis;

/// <summary>A change to the book under which fewer of the workbook's figures differ.</summary>
public sealed record Explanation(string Kind, string Message, int Explained, int Left)
{
    public string? Setting { get; init; }

    public string? Value { get; init; }

    public int? Posting { get; init; }
}

/// <summary>A utility's own workbook against the ledger: what agrees, where the two first part, and why.</summary>
public sealed record ParallelRun(
    IReadOnlyList<Comparison> Compared,
    IReadOnlyList<Fault> Unknown,
    Comparison? First,
    IReadOnlyList<Explanation> Explanations
)
{
    private const int CorrectionsTried = 8,
        SuspectsListed = 20;

    /// <summary>The inputs of the first difference that no agreeing line vouches for.</summary>
    public IReadOnlyList<Figure> Suspects
    {
        get
        {
            var agreed = Compared.Where(compared => compared.Agrees).Select(compared => compared.Ours).ToHashSet();
            var differing = Compared.Where(compared => compared.Differs).Select(compared => compared.Ours).ToHashSet();

            // A later line, or one that rests on a difference, can agree only because the error cancels in it.
            var witnesses = Compared
                .Where(compared => compared.Agrees && compared.Period.Last <= First?.Period.Last)
                .Select(compared => compared.Ours);
            var vouched = Inputs(witnesses, stopAt: differing).Select(Identity).ToHashSet();
            var suspects = Inputs(First is not { AsFiled: null } ? [] : [First.Ours], stopAt: agreed)
                .Where(input => !vouched.Contains(Identity(input)));
            return
            [
                .. suspects.DistinctBy(Identity).OrderByDescending(input => input.Entry.Month).Take(SuspectsListed),
            ];

            static IEnumerable<EntryFigure> Inputs(IEnumerable<Figure> figures, HashSet<Figure> stopAt) =>
                Trace.Beneath(figures, figure => !stopAt.Contains(figure)).OfType<EntryFigure>();

            static (int Version, string Field) Identity(EntryFigure input) =>
                (input.Entry.Envelope.Version, input.Field.Name);
        }
    }

    /// <summary>Each row holds <c>worksheet</c>, <c>period</c>, <c>line</c> and <c>value</c>.</summary>
    public static Outcome<ParallelRun> Of(Book book, IReadOnlyList<Row> rows)
    {
        if (rows.Count is 0 or > Limits.FiguresCompared)
        {
            return rows.Count == 0
                ? Refusal.Invalid("There are no figures to compare.")
                : Refusal.TooLarge($"A parallel run takes at most {Limits.FiguresCompared:N0} figures.");
        }

        var read = rows.Select(row => (row, Outcome: Comparison.Read(book, row))).ToList();
        var compared = read.Where(item => !item.Outcome.IsRefused).Select(item => item.Outcome.Value).ToList();
        var unknown = read.SelectMany(item =>
                item.Outcome.Refusal?.Faults.Select(fault => item.row.Fault(null, fault.Field, fault.Message)) ?? []
            )
            .ToList();
        var differing = compared.FindAll(figure => figure.Differs);
        var first = Earliest(differing.FindAll(figure => !figure.HasFewerPlaces)) ?? Earliest(differing);
        return new ParallelRun(
            compared,
            unknown,
            first,
            first is null ? [] : [.. Explain(book, compared, first).OrderBy(explanation => explanation.Left)]
        );
    }

    // From the earliest difference, go down while it rests on another one.
    private static Comparison? Earliest(List<Comparison> differing)
    {
        var byFigure = differing.ToLookup(figure => figure.Ours);
        var earliest = differing.MinBy(figure => figure.Period.Last);
        while (earliest is not null && EarliestBeneath(earliest) is { } deeper)
        {
            earliest = deeper;
        }

        return earliest;

        Comparison? EarliestBeneath(Comparison above) =>
            Trace
                .Beneath(above.Ours.Operands, _ => true)
                .SelectMany(figure => byFigure[figure])
                .Reverse()
                .MinBy(figure => figure.Period.Last);
    }

    private static IEnumerable<Explanation> Explain(Book book, List<Comparison> compared, Comparison first)
    {
        var (known, differing) = (
            compared.FindAll(figure => figure.Ours.Gap is null),
            compared.Count(figure => figure.Differs)
        );
        var tried =
            from trial in Readings(book).Concat(Roundings(book, first)).Concat(Corrections(book, first))
            where !trial.Book.IsRefused && first.AgreesIn(trial.Book.Value)
            let left = known.Count(figure => !figure.AgreesIn(trial.Book.Value))
            where left < differing
            select trial.Explanation with
            {
                Explained = differing - left,
                Left = left,
            };
        var rounded = compared.Count(figure => figure.Rounding is { } rule && rule == first.Rounding);
        return first.Rounding is { } message
            ? tried.Append(new("rounding", message, rounded, differing - rounded))
            : tried;
    }

    private static IEnumerable<Trial> Readings(Book book) =>
        from alternative in Alternative.Of(book)
        let message = $"The workbook follows {alternative.Setting.Name} {alternative.Value}; "
            + $"this book has {alternative.InUse}."
        select new Trial(
            new("reading", message, 0, 0) { Setting = alternative.Setting.Name, Value = alternative.Value },
            alternative.Book
        );

    /// <summary>
    /// Each setting that rounds something beneath the first difference: at the digits given, a digit either way, and
    /// not at all.
    /// </summary>
    private static IEnumerable<Trial> Roundings(Book book, Comparison first) =>
        from setting in Trace
            .Beneath([first.Ours], _ => true)
            .OfType<Operation>()
            .Where(operation => operation.Operator == Operator.Round)
            .Select(round => round.Operands[1])
            .OfType<SettingFigure>()
            .DistinctBy(places => places.Setting.Name)
        from places in new[] { first.Theirs.Scale, setting.Amount - 1, setting.Amount + 1, Limits.Places }.Distinct()
        where places != setting.Amount
        let name = setting.Setting.Name
        let message = $"The workbook rounds as with {name} {places}; this book has {setting.Amount}."
        select new Trial(
            new("rounding", message, 0, 0) { Setting = name, Value = $"{places}" },
            Scenario.Setting(name, $"{places}").Apply(book)
        );

    /// <summary>Undoes, one at a time, the postings whose corrections lie nearest the first difference.</summary>
    private static IEnumerable<Trial> Corrections(Book book, Comparison first) =>
        book
            .Events.Where(recorded => recorded.Envelope.Replaces is not null)
            .GroupBy(
                recorded => recorded.Envelope.Posting,
                recorded => (recorded.Envelope, Before: book.ReplacedBy(recorded)!)
            )
            .OrderBy(posting =>
                posting.Min(correction => Math.Abs(correction.Before.Month.Ordinal - first.Period.Last.Ordinal))
            )
            .Take(CorrectionsTried)
            .Select(posting =>
            {
                var (envelope, before) = posting.First();
                var message =
                    $"The workbook still has {before.Description} at {before.ValueText}, "
                    + $"which posting {posting.Key} corrected: {envelope.Reason?.TrimEnd('.')}.";
                var undone = Scenario.Suppose(
                    book,
                    [.. posting.Select(correction => correction.Before.ToRow()), .. Substitutes(book, posting.Key)]
                );
                return new Trial(new("correction", message, 0, 0) { Posting = posting.Key }, undone);
            });

    /// <summary>
    /// Withdraws what a posting added in place of what it withdrew, as an invoice is added for an accrual.
    /// </summary>
    private static IEnumerable<Row> Substitutes(Book book, int posting)
    {
        var events = book.PostingAt(posting);
        var emptied = events
            .OfType<EntryWithdrawn>()
            .Select(withdrawal => book.ReplacedBy(withdrawal)!)
            .Select(entry => (entry.Type, entry.Month))
            .ToHashSet();
        return from added in events.OfType<Entry>()
            where added.Envelope.Replaces is null && emptied.Contains((added.Type, added.Month))
            select added.ToRow().With("void", "true");
    }

    /// <summary>An explanation not yet counted, and the book as it would be if it were true.</summary>
    private sealed record Trial(Explanation Explanation, Outcome<Book> Book);
}
