using Ledger.Domain.Mechanisms;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Books;

/// <summary>A request to open a book from a tariff.</summary>
public sealed partial record Opening(
    string Id,
    string? Name,
    Tariff Tariff,
    string Start,
    IReadOnlyDictionary<string, string> Settings
)
{
    public Outcome<Book> Decide(Act act)
    {
        var mechanism = Mechanism.Of(Tariff);
        var name = Names.Text(string.IsNullOrWhiteSpace(Name) ? Tariff.Title : Name).At("name");
        var start = Months.Parse(Start).At("start");
        var given = Settings
            .Select(setting =>
                SettingRules.Read(mechanism, setting.Key, setting.Value, Tariff.Settings.Keys).At(setting.Key)
            )
            .ToList();
        var faults = Refusal.FaultsOf([
            Names.Id(Id).At("id").Refusal,
            name.Refusal,
            start.Refusal,
            .. given.Select(setting => setting.Refusal),
        ]);

        // Whatever could be read is checked together, so that one refusal lists every fault.
        var named = given
            .Where(setting => !setting.IsRefused)
            .ToLookup(setting => setting.Value.Name, setting => setting.Value.Value, Names.Comparer);
        var settings = named.ToDictionary(values => values.Key, values => values.First(), Names.Comparer);
        faults.AddRange(
            named
                .Where(values => values.Count() > 1)
                .Select(values => new Fault("It is given twice.", Field: values.Key))
        );
        var opened = new BookOpened(
            Id,
            name.IsRefused ? "" : name.Value,
            start.IsRefused ? new(2000, 1) : start.Value,
            Tariff,
            settings
        );
        var book = Book.Fold([SettingRules.WithDefaults(opened)]);
        faults.AddRange(
            from key in settings.Keys
            let cause = SettingRules.UnknownName(book, key, book.Start)
            where cause is not null
            select new Fault(cause, Field: key)
        );
        var further = SettingRules
            .Check(book)
            .Where(fault => fault.Field is null || !faults.Exists(known => Names.Same(known.Field, fault.Field)))
            .ToList();
        faults.AddRange(further.Select(fault => fault.Line is null ? fault with { Place = null } : fault));
        return faults.Count > 0 ? Refusal.Invalid(faults) : Book.Begin(book.Opened, act);
    }
}
