namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>One service class's lines of <c>savings/{month}</c>, and the workings of each of its programs.</summary>
internal sealed class ServiceClass
{
    private readonly DsimRider _rider;
    private readonly string _title,
        _prefix;

    private ServiceClass(DsimRider rider, string name, Sheet sheet, PlanCycle? cycle)
    {
        var book = rider.Book;
        (_rider, Name) = (rider, name);
        (_title, _prefix) = cycle is null
            ? (Names.Title(name), $"{name}.")
            : ($"{Names.Title(name)}, {cycle.Title}", $"cycle-{cycle.Id}.{name}.");
        var tenure = book.Settings.TenureOf(name, month => DsimMechanism.ServiceClasses(book.Settings, month));
        var measures = book.All<MeasuresInstalled>()
            .Where(entry => Names.Same(entry.Class, name) && cycle?.Holds(entry) != false)
            .ToLookup(entry => entry.Program, Names.Comparer);
        var programs = rider
            .Programs.Installed.Where(measures.Contains)
            .Take(Limits.Programs)
            .Select(program => Program(program, [.. measures[program]]))
            .ToList();
        var reported = rider
            .Workings.SectionFor(tenure, _title, Component.Disincentive.Id, _prefix)
            .Add("reported-kwh", "Savings reported", Unit.Kwh, m =>
                Sum(
                    book.In<SavingsReported>(m)
                        .Where("class", name)
                        .Entries.Where(entry => cycle?.Holds(entry) != false),
                    entry => entry.Input("kwh")
                )
            );

        var lines = sheet.SectionFor(tenure, _title, Component.Disincentive.Id, _prefix);
        var savings = lines.Add("savings-kwh", "Savings in the month", Unit.Kwh, m =>
            Sum(programs.Where(program => program.Applies(m)), program => program[m]) + reported[m]
        );
        Disincentive = lines.Add("td", "Throughput disincentive", Unit.Dollars, m =>
            If(
                IsZero(savings[m]),
                Zero,
                Cents(savings[m] * Setting($"class.{name}.tail-block-rate", m) * Setting("net-to-gross", m))
            )
        );
    }

    public string Name { get; }
    public Term Disincentive { get; }

    /// <summary>Every service class that the book ever has: whole, or for one plan cycle.</summary>
    public static List<ServiceClass> All(DsimRider rider, Sheet sheet, PlanCycle? cycle) =>
        rider
            .Book.Settings.Ever(month => DsimMechanism.ServiceClasses(rider.Book.Settings, month))
            .ConvertAll(name => new ServiceClass(rider, name, sheet, cycle));

    private Term Program(string program, List<MeasuresInstalled> measures)
    {
        var (book, byMonth, first) = (_rider.Book, measures.ToLookup(entry => entry.Month), measures[0].Month);
        var lines = _rider.Workings.Section(
            $"{_title}, {program}",
            Component.Disincentive.Id,
            $"{_prefix}{program}.",
            when: m => m >= first
        );
        var installed = lines.Add("installed-kwh", "Yearly savings installed in the month (MAS)", Unit.Kwh, m =>
            Yearly(byMonth[m])
        );
        Term? earlier = null;
        earlier = lines.Add("earlier-kwh", "Yearly savings installed before (CAS)", Unit.Kwh, m =>
            m <= book.Start || m <= first
                ? Yearly(measures.Where(entry => entry.Month < m))
                : earlier![m - 1] + installed[m - 1]
        );
        var rebased = lines.Add("rebased-kwh", "Yearly savings already in base rates (RB)", Unit.Kwh, m =>
            RebasedThrough(m) switch
            {
                null => Zero,
                { } through when through < book.Start || through < first => Yearly(
                    measures.Where(entry => entry.Month <= through)
                ),
                { } through => earlier[through + 1],
            }
        );
        return lines.Add("program-kwh", "Savings in the month", Unit.Kwh, m =>
            ((Setting("new-measure-share", m) * installed[m]) + earlier[m] - rebased[m])
            * Setting(Programs.LoadShape(program), m)
            / 100
        );
    }

    private Figure Setting(string name, YearMonth month) => _rider.Book.Settings.Number(name, month);

    private YearMonth? RebasedThrough(YearMonth month) =>
        _rider.Book.All<SavingsRebased>().LastOrDefault(entry => entry.Month <= month)?.Through;

    private static Figure Yearly(IEnumerable<MeasuresInstalled> measures) =>
        Sum(measures, entry => entry.Input("count") * entry.Input("annualKwh"));
}
