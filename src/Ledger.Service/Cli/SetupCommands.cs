using System.CommandLine;
using System.Text.Json.Nodes;
using Ledger.Service.Store.Projections;
using static Ledger.Service.Cli.Terminal;

namespace Ledger.Service.Cli;

/// <summary>Books, tariffs and keys.</summary>
internal static class SetupCommands
{
    public static IEnumerable<Command> All =>
        [
            Remote
                .Open("health", "Ask whether a service is ready", "/health")
                .Prints<Health>(health => $"Release {health.Release} is {health.Status}."),
            Remote
                .Reads("books", "List the books", "books")
                .Query("after", "Start after this book")
                .Query("limit", "The most to list")
                .Switch("archived", "List the archived books instead")
                .Prints<List<BookSummary>>(Books),
            Remote
                .Writes("open", "Open a book from a tariff", "books")
                .Argument("book", (call, id) => call.Body["id"] = id)
                .Field("tariff", "The tariff's id", required: true)
                .Field("start", "The first month", required: true)
                .Field("name", "A name to show")
                .Settings("A setting, as name=value; a list is its JSON text")
                .Prints<BookView>(book =>
                    Warned(book.Warnings ?? [], $"Opened {book.Id} on {book.Tariff} from {book.Start.Iso}.")
                ),
            Remote
                .Reads("settings", "Show a book's settings", "books/{book}/settings")
                .Query("month", "As in force in this month")
                .Prints<BookLayout>(layout => Settings(layout.Settings)),
            new("tariff", "List, add, replace and remove tariffs")
            {
                Remote
                    .Reads("list", "List the tariffs, with the settings that a book must give", "tariffs")
                    .Prints<List<TariffView>>(Tariffs),
                Remote
                    .Sends("add", "Add a utility's own tariff", HttpMethod.Post, "tariffs")
                    .File()
                    .Prints<TariffView>(tariff =>
                        Warned(tariff.Warnings ?? [], $"Added {tariff.Id}.\n{Settings(tariff.Settings)}")
                    ),
                Remote
                    .Sends("replace", "Replace an added tariff that no book is open on", HttpMethod.Put, "tariffs/{id}")
                    .File()
                    .Prints<TariffView>(tariff => Warned(tariff.Warnings ?? [], $"Replaced {tariff.Id}.")),
                Remote
                    .Sends(
                        "remove",
                        "Remove an added tariff that no book is open on",
                        HttpMethod.Delete,
                        "tariffs/{id}"
                    )
                    .Prints<TariffView>(tariff => $"Removed {tariff.Id}."),
                Remote.Reads("schema", "Print the JSON Schema of a tariff file", "tariffs/schema").PrintsAsItIs(),
            },
            new("key", "Issue, list and revoke keys")
            {
                Remote
                    .Sends("add", "Issue a key, and print it this once", HttpMethod.Post, "keys")
                    .Argument("name")
                    .Field("role", "regulator, auditor, preparer, approver or admin", required: true)
                    .Field("utility", "Limit it to this utility's books")
                    .Field("expiresAt", "The last day, or an instant")
                    .Many("book", "books", "Limit it to this book", books => new JsonArray([
                        .. books.Select(book => JsonValue.Create(book)),
                    ]))
                    .Prints<KeyView>(key => Warned(key.Warnings ?? [], key.Key!)),
                Remote.Reads("list", "List every key ever issued", "keys").Prints<List<KeyView>>(Keys),
                Remote
                    .Sends("revoke", "Revoke a key", HttpMethod.Delete, "keys/{id}")
                    .Prints<KeyView>(key => Keys([key])),
            },
        ];

    private static string Books(List<BookSummary> books) =>
        Table(
            [
                "Book",
                "Tariff",
                ">Version",
                "Month",
                ">Balance",
                "Closed through",
                "Next due",
                ">Warnings",
                "Next filing due",
            ],
            books.Select(book =>
                new[]
                {
                    book.Id,
                    book.Tariff,
                    $"{book.Version}",
                    book.BalanceMonth?.Iso,
                    Figure(book.Balance),
                    book.ClosedThrough?.Iso,
                    $"{book.NextDue?.Due.Iso} {book.NextDue?.Title}",
                    $"{book.Warnings.Count}",
                    book.NextFiling?.Due.Iso,
                }
            )
        );

    private static string Tariffs(List<TariffView> tariffs) =>
        Table(
            ["Tariff", "Title", "Required settings"],
            tariffs.Select(tariff =>
                new[]
                {
                    tariff.Id,
                    tariff.Title,
                    string.Join(
                        ", ",
                        tariff.Settings.Where(setting => setting.Required).Select(setting => setting.Name)
                    ),
                }
            )
        );

    private static string Settings(IEnumerable<SettingView> settings) =>
        Table(
            ["Setting", "Value", "Unit"],
            settings.Select(setting =>
                new[] { setting.Name, setting.Value ?? (setting.Required ? "required" : ""), setting.Unit }
            )
        );

    private static string Keys(List<KeyView> keys) =>
        Table(
            ["Id", "Name", "Role", "Books", "Status", "Issued", "Expires", "Revoked", "Ends in"],
            keys.Select(key =>
                new[]
                {
                    key.Id,
                    key.Name,
                    Word(key.Role),
                    key.Scope(),
                    key.Status,
                    $"{key.IssuedAt} by {key.IssuedBy}",
                    $"{key.ExpiresAt}",
                    key.RevokedBy is null ? "" : $"{key.RevokedAt} by {key.RevokedBy}",
                    key.Ending,
                }
            )
        );
}
