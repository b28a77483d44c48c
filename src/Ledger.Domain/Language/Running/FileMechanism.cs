using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>The mechanism that a rider file states, alone or on top of a built-in one.</summary>
internal sealed class FileMechanism(CheckedRider rider) : Mechanism
{
    /// <summary>The name of a mechanism that extends none.</summary>
    public const string Standalone = "rider";

    private readonly Mechanism? _core = rider.Core;

    public override string Name => _core?.Name ?? Standalone;
    public override IReadOnlyList<EntryType> OwnEntryTypes { get; } =
    [.. rider.Core?.OwnEntryTypes ?? [], .. rider.EntryTypes];
    public override IReadOnlyList<string> Clauses => _core?.Clauses ?? [];
    public override IReadOnlyList<string> TimesOfUse => _core?.TimesOfUse ?? [];

    internal override string ClassName => rider.BillList?.Name ?? base.ClassName;

    protected override PeriodLength Cycle => _core?.StartCycle ?? PeriodLength.Month;

    protected override IReadOnlyDictionary<string, string> CommonDefaults =>
        _core
            ?.Settings.Where(setting => setting.Default is not null)
            .ToDictionary(setting => setting.Name, setting => setting.Default!)
        ?? new() { [CommonSettings.RateDecimals] = "5" };

    protected override IEnumerable<SettingDefinition> OwnSettings
    {
        get
        {
            var inherited = _core?.Settings ?? [CommonSettings.NoticeDays(0)];
            var typical = rider.Usages.Select(usage => new SettingDefinition(
                $"typical-bill.{usage.Name}",
                SettingKind.Number(0),
                $"{usage.Label} of a typical customer in a month, for showing what a rate does to a bill."
            )
            {
                IsOptional = true,
                Unit = usage.Unit,
            });
            return rider
                .Settings.Concat(inherited)
                .Concat(typical)
                .ExceptBy(CommonSettings.All.Select(common => common.Name), setting => setting.Name);
        }
    }

    public override IEnumerable<Fault> CheckSettings(BookSettings settings, YearMonth month) =>
        _core?.CheckSettings(settings, month) ?? [];

    public override IEnumerable<string> Classes(BookSettings settings) =>
        _core?.Classes(settings) ?? rider.BillList?.Items ?? [];

    internal override IEnumerable<string> ClassesIn(BookSettings settings, YearMonth month) =>
        _core?.ClassesIn(settings, month) ?? rider.BillList?.In(month) ?? [];

    public override Rider RiderFor(Book book) =>
        _core is null ? new FileRider(book, rider) : new FileRider(_core.RiderFor(book), rider);

    internal override string? Citation(string key) =>
        key.StartsWith(FileSheets.Cited, StringComparison.Ordinal) ? key[FileSheets.Cited.Length..] : null;

    internal override IEnumerable<Fault> CheckNames(Book book)
    {
        foreach (var (symbol, place) in rider.Symbols.Unconfirmed)
        {
            var cause = symbol switch
            {
                BuiltInSymbol line when book.FindSheet(line.Sheet) is { } sheet && sheet.Find(line.Id) is null =>
                    Names.Unknown(
                        $"line of {sheet.Name} in this book",
                        line.Id,
                        [.. sheet.Terms.Select(term => term.Id)]
                    ),
                SettingSymbol
                    when book.Settings.ChangeMonths.All(month =>
                        SettingRules.UnknownName(book, symbol.Name, month) is not null
                    ) => SettingRules.UnknownName(book, symbol.Name, book.Start)?.Replace($" in {book.Start.Iso}", ""),
                _ => null,
            };
            if (cause is not null)
            {
                yield return place.Fault(cause);
            }
        }

        // Only a book tells which balances and workings the built-in mechanism has.
        var twice = _core is null
            ? []
            : book
                .Rider.Sheets.SelectMany(sheet => sheet.Terms)
                .CountBy(term => $"{term.Sheet.Name}.{term.Id}", Names.Comparer);
        foreach (var (name, _) in twice.Where(id => id.Value > 1).Take(1))
        {
            yield return rider.Syntax.Id.Place.Fault(
                $"The file defines {name}, which {Name} already has in this book. Rename it."
            );
        }
    }
}
