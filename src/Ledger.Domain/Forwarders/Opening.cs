using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Books;

public sealed partial record Opening
{
    [Obsolete("Use SettingRules.Unset on a book.", DiagnosticId = Forwarder.Diagnostic)]
    public static IEnumerable<(string Name, SettingDefinition Definition)> Required(Tariff tariff) =>
        Book.Fold([SettingRules.WithDefaults(Book.Blank(tariff).Opened)]) is var book
            ? SettingRules.Unset(book, book.Start)
            : [];
}
