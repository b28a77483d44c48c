using Ledger.Domain.Tariffs;

namespace Ledger.Service.Views;

/// <summary>A setting with its value, written as a cell would hold it: a list is its JSON text.</summary>
public sealed record SettingView(
    string Name,
    string? Value,
    string Kind,
    bool Required,
    Changes Changes,
    string Unit,
    IReadOnlyList<string> Choices,
    string Description
)
{
    public static IReadOnlyList<SettingView> In(Book book, YearMonth month) =>
        [
            .. from definition in book.Mechanism.Settings
            from name in definition.NamesIn(book.Settings, month).DefaultIfEmpty(definition.Name)
            select Of(name, definition, book.Settings.Find(name, month)?.Value.Text ?? definition.Default),
        ];

    internal static SettingView Of(string name, SettingDefinition definition, string? value) =>
        new(
            name,
            value,
            definition.Kind.Name,
            value is null && !definition.IsOptional,
            definition.Changes,
            definition.Unit.Symbol,
            definition.Kind.Choices,
            definition.Description
        );
}

public sealed record FieldView(
    string Name,
    FieldKind Kind,
    bool Key,
    bool Optional,
    string Unit,
    IReadOnlyList<string>? Choices
);

public sealed record EntryTypeView(
    string Name,
    string Title,
    Cadence Cadence,
    bool AdminOnly,
    IReadOnlyList<FieldView> Fields
)
{
    public static IReadOnlyList<EntryTypeView> Of(Book book) =>
        [
            .. book.Mechanism.EntryTypes.Select(type => new EntryTypeView(
                type.Name,
                type.Title,
                type.Cadence,
                type.IsAdminOnly,
                [
                    .. type.Fields.Select(field => new FieldView(
                        field.Name,
                        field.Kind,
                        field.IsKey,
                        field.IsOptional,
                        field.Unit.Symbol,
                        field.Choices?.Invoke(book, book.LastMonth).ToList()
                    )),
                ]
            )),
        ];
}

public sealed record TermView(string Id, string Label, string Unit, bool Filed);

public sealed record SheetView(string Name, string Title, PeriodLength Period, IReadOnlyList<TermView> Lines)
{
    public static IReadOnlyList<SheetView> Of(Book book) =>
        [
            .. book.Rider.Worksheets.Select(sheet => new SheetView(
                sheet.Name,
                sheet.Title,
                sheet.Length,
                [
                    .. sheet.Terms.Select(term => new TermView(
                        term.Id,
                        term.Title,
                        term.Unit.Symbol,
                        term.FiledAs != FiledAs.NotFiled
                    )),
                ]
            )),
        ];
}

public sealed record TariffView(
    string Id,
    string Title,
    string Mechanism,
    IReadOnlyList<SettingView> Settings,
    IReadOnlyList<EntryTypeView> EntryTypes,
    IReadOnlyList<SheetView> Worksheets,
    IReadOnlyList<Schedule> Schedules,
    IReadOnlyDictionary<string, string> TimeOfUseHours,
    IReadOnlyDictionary<string, string> Clauses,
    string? Rider = null,
    IReadOnlyList<Warning>? Warnings = null
)
{
    /// <summary>Described by a book opened on it with no settings of its own.</summary>
    public static TariffView Of(Tariff tariff)
    {
        var book = Book.Blank(tariff);
        return new(
            tariff.Id,
            tariff.Title,
            tariff.Mechanism,
            SettingView.In(book, book.Start),
            EntryTypeView.Of(book),
            SheetView.Of(book),
            tariff.Schedules,
            tariff.TimeOfUseHours,
            tariff.Clauses,
            tariff.Rider?.Text
        );
    }
}
