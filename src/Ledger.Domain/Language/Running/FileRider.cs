using Ledger.Domain.Billing;
using Ledger.Domain.Closing;
using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>A rider file over one book. An extension adds to the built-in rider's own sheets.</summary>
internal sealed class FileRider : Rider
{
    private readonly CheckedRider _file;
    private readonly Rider? _extended;
    private readonly FileSheets _sheets;

    public FileRider(Book book, CheckedRider file)
        : base(book) => (_file, _sheets) = (file, new(this, file));

    public FileRider(Rider extended, CheckedRider file)
        : base(extended)
    {
        (_file, _extended, _sheets) = (file, extended, new(this, file));
        Replacements.Apply(this, file, _sheets.Terms);
        Workings.HasEarlyLines = true;
    }

    public override IReadOnlyList<BilledRate> BilledRates => [.. _extended?.BilledRates ?? [], .. _sheets.BilledRates];
    public override IReadOnlyList<RevenueCheck> RevenueChecks => _extended?.RevenueChecks ?? [];
    public override IReadOnlyList<Cap> Caps => _extended?.Caps ?? [];
    public override IReadOnlyList<Band> Bands => _extended?.Bands ?? [];
    public override IBillRule Billing => new FileBill(_file, _sheets.Terms, _extended?.Billing);

    public override IStandIns StandIns =>
        _extended is not null && _file.StandIns.Count == 0
            ? _extended.StandIns
            : new FileStandIns(_file, _sheets.Terms, _extended?.StandIns);

    internal override IEnumerable<Term> Tracked => (_extended?.Tracked ?? []).Union(_sheets.Filed);

    public override IEnumerable<Warning> Review(Entry entry) => _extended?.Review(entry) ?? [];

    internal override IEnumerable<Warning> RevenueMismatches(YearMonth month) =>
        base.RevenueMismatches(month).Concat(new FileRevenue(_file, _sheets.Terms).Mismatches(month));

    internal override IEnumerable<Warning> ReviewRates(YearMonth first, YearMonth last) =>
        _extended?.ReviewRates(first, last) ?? [];

    internal override bool? TruesUp(YearMonth month) => _extended?.TruesUp(month);

    internal override bool AllowsForForgone => _extended is not null;

    public override IEnumerable<Duty> Reminders(YearMonth last) => _extended?.Reminders(last) ?? [];

    internal override bool NeedsInterestRate(YearMonth month) =>
        base.NeedsInterestRate(month)
        || _file.Symbols.FieldsRead.Any(field => field.Type == InterestRateSet.Descriptor);

    internal override IEnumerable<Figure> Needs(EntryType type, YearMonth month) =>
        new EntryReading(type, [], EntryReads.OpenLists(type, _file.Symbols.Lists, [])).Lacks(Book, month);
}
