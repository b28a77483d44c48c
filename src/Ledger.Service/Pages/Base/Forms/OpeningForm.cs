using Ledger.Domain.Mechanisms;
using Ledger.Domain.Tariffs;

namespace Ledger.Service.Pages.Base.Forms;

/// <summary>A figure that a new book may start with, and the entry that it becomes.</summary>
public sealed record StartingFigure(string Name, string Label, Unit Unit, Row Row, string Field);

/// <summary>
/// The form that opens a book. Which settings it asks for depends on the lists typed in it, such as of fuels or
/// classes.
/// </summary>
public sealed class OpeningForm(LedgerPage page, Tariff tariff)
{
    private static readonly YearMonth AnyStart = new(2000, 1);

    private readonly Mechanism _mechanism = Mechanism.Of(tariff);

    /// <summary>Each setting with the tariff's value, for the lists as typed.</summary>
    public IReadOnlyList<SettingView> Settings =>
        field ??= [
            .. SettingView
                .In(Book.Blank(tariff, TypedLists), AnyStart)
                .Where(setting => !setting.Name.Contains('*') && setting.Name != CommonSettings.SecondPerson)
                .Select(setting =>
                    setting with
                    {
                        Value = tariff.Settings.GetValueOrDefault(setting.Name)?.Text
                            ?? _mechanism.FindSetting(setting.Name)!.Default,
                    }
                )
                .Select(setting =>
                    setting with
                    {
                        Required = setting.Value is null && !_mechanism.FindSetting(setting.Name)!.IsOptional,
                    }
                ),
        ];

    /// <summary>Settings whose names hold a word of the user's choosing, and so are typed with their names.</summary>
    public IEnumerable<SettingDefinition> FreelyNamed =>
        _mechanism.Settings.Where(setting =>
            setting is { IsPattern: true, Over: null } && !CommonSettings.IsLabel(setting.Name)
        );

    public Opening Opening =>
        new(
            page.Given("id") ?? "",
            page.Given("name"),
            tariff,
            Typing.Month(page.Given("start")) ?? "",
            Further
                .Prepend(
                    (Name: CommonSettings.SecondPerson, Text: page.Given("secondPerson") is null ? "false" : "true")
                )
                .Concat(
                    from setting in Settings
                    let typed = page.Typed(setting.Name)?.Trim()
                    where typed is not null && typed != Typing.Shown(setting.Value)
                    select (setting.Name, Text: typed)
                )
                .DistinctBy(setting => setting.Name, Names.Comparer)
                .ToDictionary(
                    setting => setting.Name,
                    setting => Typing.Setting(_mechanism.FindSetting(setting.Name), setting.Text)
                )
        );

    private IEnumerable<(string Name, string Text)> Further =>
        (page.Given("further") ?? "")
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split('=', 2, StringSplitOptions.TrimEntries))
            .Select(pair => (pair[0], pair.ElementAtOrDefault(1) ?? ""));

    // A list can bring further lists with it, as a class does its members, so all that the form holds are read.
    private Dictionary<string, SettingValue> TypedLists =>
        (
            from name in page.Request.HasFormContentType ? page.Request.Form.Keys : []
            let definition = _mechanism.FindSetting(name)
            where definition?.Kind.Name == "list"
            let list = definition.Parse(Typing.Setting(definition, page.Typed(name)!.Trim()))
            where !list.IsRefused
            select (name, list.Value)
        ).ToDictionary(Names.Comparer);

    public static IEnumerable<StartingFigure> Balances(Book book) =>
        book
            .Rider.Balances.In(book.Start)
            .Select(balance => new StartingFigure(
                $"opening:{balance.Id}",
                balance.Title,
                Unit.Dollars,
                RowOf(BalanceOpened.Descriptor, book.Start, ("balance", balance.Id)),
                "amount"
            ));

    /// <summary>
    /// Interest that does not compound is left out of the basis, so the opening balance must say how much it holds.
    /// </summary>
    public static IEnumerable<StartingFigure> Interest(Book book) =>
        book.Rider.Balances.BearsInterest(book.Start)
        && (!book.Settings.Flag(CommonSettings.InterestCompound, book.Start) || book.Start > book.PeriodStart)
            ? Balances(book)
                .Select(balance =>
                    balance with
                    {
                        Name = $"{balance.Name}:interest",
                        Label = $"{balance.Label}: of which interest",
                        Field = "interest",
                    }
                )
            : [];

    public static IEnumerable<StartingFigure> Rates(Book book) =>
        StartingFigures.Filed(book).Select(filed => Rate(filed.Term, filed.Period, book.Start));

    /// <summary>The figures that were typed, each numbered so that its faults can be traced back.</summary>
    public IReadOnlyList<(StartingFigure Figure, Row Row)> Figures(Book book) =>
        [
            .. Balances(book)
                .Concat(Interest(book))
                .Concat(Rates(book))
                .Where(figure => page.Given(figure.Name) is not null)
                .GroupBy(figure => figure.Field == "value" ? figure.Name : figure.Row["balance"])
                .Select(
                    (fields, i) =>
                        (
                            fields.First(),
                            fields.Aggregate(fields.First().Row with { Number = i }, (row, figure) =>
                                row.With(figure.Field, Typing.Number(page.Given(figure.Name)!, figure.Unit))
                            )
                        )
                ),
        ];

    // Named by its distance from the start, so that what was typed stays when the first month is changed.
    private static StartingFigure Rate(Term term, Period period, YearMonth start) =>
        new(
            $"filed:{term.Sheet.Name}:{period.First.Ordinal - term.Sheet.PeriodOf(start).First.Ordinal}:{term.Id}",
            $"{term.Title}, {period}",
            term.Unit,
            RowOf(FigureFiled.Descriptor, period.First, ("worksheet", term.Sheet.Name), ("line", term.Id)),
            "value"
        );

    private static Row RowOf(EntryType type, YearMonth month, params (string Field, string Name)[] keys) =>
        new(type.Title, keys.Append(("type", type.Name)).Append(("month", month.Iso)).ToDictionary());
}
