namespace Ledger.Domain.Settings;

/// <summary>A setting's value from one month on. <see cref="Origin"/> is the event that gave it.</summary>
public sealed class DatedSetting(string name, YearMonth from, SettingValue value, BookEvent origin)
{
    public string Name { get; } = name;

    public YearMonth From { get; } = from;

    public SettingValue Value { get; } = value;

    public BookEvent Origin { get; } = origin;

    /// <summary>The numbers that it holds: one, or one for each month.</summary>
    public IReadOnlyList<SettingFigure> Figures =>
        field ??= [
            .. Value.Items.Select(
                (item, index) => new SettingFigure(this, Value.IsList ? index : null, decimal.Parse(item))
            ),
        ];
}

/// <summary>
/// A book's settings over time. Those that it opens with hold from the beginning of its first period, and before.
/// </summary>
public sealed class BookSettings
{
    private readonly Dictionary<string, List<DatedSetting>> _history = new(Refusals.Names.Comparer);
    private readonly YearMonth _start,
        _bookStart;

    /// <summary>The entry type that changes a setting, and so what a formula lacks when a setting is absent.</summary>
    internal const string ChangeType = "setting-changed";

    internal BookSettings(
        BookOpened opened,
        YearMonth periodStart,
        IReadOnlyList<RevisionApproved> revisions,
        IReadOnlyList<DatedSetting> changes,
        IReadOnlyList<SettingDefinition> definitions
    )
    {
        (_start, _bookStart) = (periodStart, opened.Start);
        foreach (var (name, value) in opened.Tariff.Settings.Concat(opened.Settings))
        {
            _history[name] = [new(name, _start, value, opened)];
        }

        if (revisions.Count > 0)
        {
            Revise(revisions, definitions);
        }

        foreach (var change in changes)
        {
            _history.TryAdd(change.Name, []);
            _history[change.Name].Add(change);
        }

        foreach (var change in changes.Where(change => change.Value.IsList))
        {
            FillDefaults(change, definitions);
        }
    }

    public IEnumerable<string> Names => _history.Keys.Order(StringComparer.Ordinal);

    /// <summary>The start month, and each month in which something changes.</summary>
    public IEnumerable<YearMonth> ChangeMonths =>
        field ??= [
            .. _history
                .Values.SelectMany(dated => dated)
                .Select(setting => setting.From)
                .Append(_start)
                .Distinct()
                .Order(),
        ];

    public IReadOnlyList<DatedSetting> History(string name) => _history.GetValueOrDefault(name) ?? [];

    public DatedSetting? Find(string name, YearMonth month)
    {
        var history = History(name);
        for (var i = history.Count - 1; i >= 0; i--)
        {
            if (history[i].From <= month || history[i].From == _start)
            {
                return history[i];
            }
        }

        return null;
    }

    /// <summary>
    /// The value posted last holds whatever its month, so that dating a posting cannot get round the control.
    /// </summary>
    internal bool NeedsSecondPerson =>
        History(CommonSettings.SecondPerson).MaxBy(setting => setting.Origin.Envelope.Version)?.Value.IsTrue == true;

    /// <summary>A number for a formula. Of twelve, it is the one for that month of the year.</summary>
    public Figure Number(string name, YearMonth month) =>
        Find(name, month) is { } setting
            ? setting.Figures[setting.Value.IsList ? month.Month - 1 : 0]
            : new MissingFigure(new(ChangeType, month, [new("name", name)]));

    public string Word(string name, YearMonth month) => Find(name, month)?.Value.Text ?? "";

    public bool Flag(string name, YearMonth month) => Find(name, month)?.Value.IsTrue ?? false;

    public IReadOnlyList<string> List(string name, YearMonth month) => Find(name, month)?.Value.Items ?? [];

    /// <summary>A fixed list.</summary>
    public IReadOnlyList<string> List(string name) => List(name, _start);

    /// <summary>A fixed count, such as of months, which shapes formulas and is not an operand in them.</summary>
    public int Count(string name) => (int)(Number(name, _start).Value ?? 0);

    /// <summary>
    /// The last month that is closed when the rate from <paramref name="first"/> is set; at the earliest, the month
    /// before the start.
    /// </summary>
    public YearMonth Cutoff(YearMonth first) =>
        Months.Later(first - (Count(CommonSettings.Cutoff) + 1), _bookStart - 1);

    /// <summary>The same for an item, which is calculated like a book that starts with it.</summary>
    internal YearMonth Cutoff(YearMonth first, Tenure tenure) => Months.Later(Cutoff(first), tenure.First - 1);

    /// <summary>
    /// Every item that is listed in some month of the book, or from a given one on, in order of arrival.
    /// </summary>
    internal List<string> Ever(Func<YearMonth, IEnumerable<string>> listed, YearMonth? from = null)
    {
        var first = from ?? _bookStart;
        return
        [
            .. ChangeMonths
                .Where(month => month > first)
                .Prepend(first)
                .SelectMany(listed)
                .Distinct(Refusals.Names.Comparer),
        ];
    }

    internal List<string> Ever(string list, YearMonth? from = null) => Ever(month => List(list, month), from);

    internal Tenure TenureOf(string item, Func<YearMonth, IEnumerable<string>> listed) =>
        new(_bookStart, ChangeMonths, month => listed(month).Contains(item, Refusals.Names.Comparer));

    internal Tenure TenureOf(string item, string list) => TenureOf(item, month => List(list, month));

    // A setting that a revision brings in holds from the start, and one that it drops is gone.
    private void Revise(IReadOnlyList<RevisionApproved> revisions, IReadOnlyList<SettingDefinition> definitions)
    {
        foreach (var revision in revisions)
        {
            foreach (var (name, value) in revision.Settings)
            {
                _history[name] = [new(name, _start, value, revision)];
            }
        }

        var defined = definitions.Select(definition => definition.Name).ToHashSet(Refusals.Names.Comparer);
        var patterns = definitions.Where(definition => definition.IsPattern).ToList();
        foreach (var name in _history.Keys.Where(name => !defined.Contains(name)).ToList())
        {
            if (!patterns.Exists(pattern => pattern.Subject(name) is not null))
            {
                _history.Remove(name);
            }
        }
    }

    // A fuel, class or component that a change brings in takes the defaults that it would have had on opening.
    private void FillDefaults(DatedSetting change, IReadOnlyList<SettingDefinition> definitions)
    {
        foreach (var definition in definitions.Where(definition => definition is { Over: not null, Default: not null }))
        {
            var broughtIn = change.Value.Items.Intersect(definition.Over!(this, change.From));
            foreach (var name in broughtIn.Select(definition.For).Where(name => Find(name, change.From) is null))
            {
                _history.TryAdd(name, []);
                _history[name]
                    .Insert(0, new(name, change.From, definition.Parse(definition.Default!).Value, change.Origin));
            }
        }
    }
}
