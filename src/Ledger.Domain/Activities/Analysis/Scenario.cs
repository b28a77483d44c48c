using Ledger.Domain.Postings;

namespace Ledger.Domain.Analysis;

/// <summary>Changes to try on a copy of a book. They pass the checks of a posting; filed figures stay.</summary>
public sealed record Scenario
{
    public static readonly Scenario None = new();

    public IReadOnlyList<Row> Entries { get; init; } = [];

    /// <summary>Each holds for the whole book, in place of any dated change.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    public IReadOnlyList<Scale> Scales { get; init; } = [];

    /// <summary>A rider file, in place of the book's own text or as an extension of its mechanism.</summary>
    internal string? Rider { get; init; }

    public static Scenario Setting(string name, string value) =>
        new() { Settings = new Dictionary<string, string> { [name] = value } };

    public Outcome<Book> Apply(Book book) => Unscaled(book).Then(Scale);

    /// <summary>Scales that would change nothing, which is more often a slip than a wish.</summary>
    public IEnumerable<Warning> Idle(Book changed) =>
        Scalings(changed)
            .Value.Where(scaling => Scaled(changed, [scaling]).Count == 0)
            .Select(scaling => new Warning(
                "no-match",
                $"No {scaling.Type.Name} entry from {scaling.From.Iso} on matches the scale, so it changes nothing."
            ));

    /// <summary>What looks like a slip in the settings or the scales.</summary>
    internal IEnumerable<Warning> Review(Book real, Book changed) =>
        Idle(changed)
            .Concat(SlipChecks.OfSupposed(real, changed))
            .Concat(Overlaps(changed))
            .Concat(
                from scale in Scales
                where scale.Percent < -100
                select new Warning(
                    "sign",
                    $"A change of {scale.Percent}% turns the sign of {scale.Type}.{scale.Field}. "
                        + "A change of -100% already makes it 0."
                )
            );

    /// <summary>The book with the settings and entries supposed, and nothing scaled yet.</summary>
    internal Outcome<Book> Unscaled(Book book) =>
        Revised(book)
            .Then(revised =>
                Suppose(
                    revised,
                    [.. Settings.SelectMany(setting => SettingRows(revised, setting.Key, setting.Value)), .. Entries]
                )
            );

    internal Outcome<Book> Scale(Book book) => Scalings(book).Then(scalings => Suppose(book, Scaled(book, scalings)));

    internal Outcome<IReadOnlyList<Scaling>> Scalings(Book book)
    {
        if (Scales.Count > Limits.Scales)
        {
            return Refusal.TooLarge($"A request takes at most {Limits.Scales} scales.");
        }

        var read = Scales.Select(scale => scale?.Read(book) ?? Refusal.Invalid("It is empty.")).ToList();
        var faults = read.SelectMany(
                (scale, i) => scale.Refusal?.Faults.Select(fault => fault with { Place = $"scale {i + 1}" }) ?? []
            )
            .ToList();
        return faults.Count > 0 ? Refusal.Invalid(faults) : read.ConvertAll(scale => scale.Value);
    }

    internal static List<Row> Scaled(Book book, IReadOnlyList<Scaling> scalings) =>
        [
            .. scalings
                .Select(scaling => scaling.Type)
                .Distinct()
                .SelectMany(book.Entries.Of)
                .Select(entry => entry.ToRow())
                .Where(row => scalings.Any(scaling => scaling.Matches(row)))
                .Select(row => Scaled(row, scalings)),
        ];

    internal static Row Scaled(Row row, IReadOnlyList<Scaling> scalings) =>
        scalings.Aggregate(row, (scaled, scaling) => scaling.Apply(scaled));

    internal static Outcome<Book> Suppose(Book book, IReadOnlyList<Row> rows) =>
        rows.Count == 0 ? book : Posting.Decide(book, rows, Act.Supposed(book)).Map(posted => posted.After);

    /// <summary>The settings that the text brings in go with it, as they would with a revision.</summary>
    private Outcome<Book> Revised(Book book) =>
        Rider is null
            ? book
            : Mechanisms
                .Catalog.Current.Read(RiderText.Of(Rider))
                .Then(mechanism =>
                    Revisions.RevisionActs.Suppose(
                        book,
                        Rider,
                        Settings
                            .Where(setting => Revisions.RevisionActs.Lacks(book, mechanism, setting.Key.Trim()))
                            .ToDictionary()
                    )
                );

    private IEnumerable<Warning> Overlaps(Book changed) =>
        from alike in Scalings(changed).Value.GroupBy(scaling => (scaling.Type, scaling.Field))
        where
            alike.Count() > 1
            && changed
                .Entries.Of(alike.Key.Type)
                .Any(entry => alike.Count(scaling => scaling.Matches(entry.ToRow())) > 1)
        select new Warning(
            "scales-overlap",
            $"Several changes reach the same {alike.Key.Type.Name} entries, and multiply: 10% and 10% make 21%."
        );

    private static IEnumerable<Row> SettingRows(Book book, string name, string value)
    {
        // The setting of a fuel that was added later holds from when the book has that fuel.
        var first = book
            .Settings.History(name.Trim())
            .Select(dated => dated.From)
            .Prepend(book.PeriodStart)
            .FirstOrDefault(month => SettingRules.UnknownName(book, name.Trim(), month) is null, book.PeriodStart);
        var cells = new Dictionary<string, string>
        {
            ["type"] = SettingChanged.Descriptor.Name,
            ["month"] = first.Iso,
            ["name"] = name,
            ["value"] = value,
        };
        var displaced = book.All<SettingChanged>()
            .Where(change => Names.Same(change.Name, name.Trim()) && change.Month != first);
        return [new("settings", cells), .. displaced.Select(change => change.ToRow().With("void", "true"))];
    }
}
