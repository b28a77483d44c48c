using Npgsql;

namespace Ledger.Service.Store.Database;

/// <summary>A book's stream has the book's id. These two streams are not books.</summary>
internal static class Streams
{
    public const string Keys = "$keys";

    /// <summary>Marten makes it after a commit fails.</summary>
    public const string Tombstones = "mt_tombstone";

    public static async Task<List<BookEvent>> EventsOf(
        this Marten.IQuerySession session,
        string id,
        int fromVersion = 1
    ) =>
        [
            .. (await session.Events.FetchStreamAsync(id, fromVersion: fromVersion)).Select(stored =>
                (BookEvent)stored.Data
            ),
        ];

    /// <summary>Row by row, since Marten's own read holds several times what the events need.</summary>
    public static async Task<List<BookEvent>> EventsOf(this NpgsqlConnection connection, string id, int fromVersion = 1)
    {
        const string Events =
            "select type, data from ledger.mt_events where stream_id = $1 and version >= $2::int order by version";
        await using var command = connection.Command(Events, id, $"{fromVersion}");
        await using var rows = await command.ExecuteReaderAsync();
        List<BookEvent> events = [];
        while (await rows.ReadAsync())
        {
            var type = EventTypes.Stored(rows.GetString(0))
                ?? throw new InvalidOperationException($"This release does not know the event {rows.GetString(0)}.");
            events.Add(StoredEvents.Read(type.Record, rows.GetFieldValue<byte[]>(1)));
        }

        return events;
    }

    public static bool CanBeBook(string id) => id != Tombstones && !Names.Id(id).IsRefused;

    public static Refusal? Reserved(string id) =>
        id == Tombstones ? Refusal.Invalid($"The store keeps the id '{id}' for itself. Choose another.", "id") : null;
}
