using System.Text.Json.Nodes;
using Ledger.Domain.Evidence;

namespace Ledger.Domain.Tests;

/// <summary>
/// Stored events outlive every release, so a line of stored-events.jsonl may be added and never changed.
/// </summary>
public class StoredFormTests
{
    private static readonly string[] Pinned = File.ReadAllLines(
        Checkout.PathOf("tests", "Ledger.Domain.Tests", "stored-events.jsonl")
    );

    [Fact]
    public void Every_event_type_has_its_stored_name_pinned() =>
        Assert.Equal(
            EventTypes.All.Select(type => type.StoredName).Order(),
            Pinned.Select(line => $"{JsonNode.Parse(line)!["type"]}").Distinct().Order()
        );

    [Fact]
    public void Every_pinned_event_reads_and_writes_back_the_same_and_every_member_is_pinned() =>
        Assert.All(Pinned.GroupBy(line => $"{JsonNode.Parse(line)!["type"]}"), lines =>
        {
            var record = EventTypes.Stored(lines.Key)!.Record;

            Assert.Equal(
                lines,
                lines.Select(line =>
                    Export.Line(
                        (BookEvent)System.Text.Json.JsonSerializer.Deserialize(line, record, EventJson.Options)!
                    )
                )
            );
            Assert.Equal(
                EventJson
                    .Options.GetTypeInfo(record)
                    .Properties.Where(member => member.Get is not null)
                    .Select(member => member.Name)
                    .Append("type")
                    .Order(),
                lines
                    .SelectMany(line => JsonNode.Parse(line)!.AsObject().Select(member => member.Key))
                    .Distinct()
                    .Order()
            );
        });

    [Fact]
    public void The_stores_own_reader_loses_nothing_of_a_pinned_event() =>
        Assert.Equal(
            Pinned,
            Pinned.Select(line =>
                Export.Line(
                    StoredEvents.Read(
                        EventTypes.Stored($"{JsonNode.Parse(line)!["type"]}")!.Record,
                        System.Text.Encoding.UTF8.GetBytes(line)
                    )
                )
            )
        );

    [Fact]
    public void The_hash_is_SHA_256_of_the_one_before_and_the_canonical_event()
    {
        var entry = new RiderEnded(new(2024, 1))
        {
            Envelope = new()
            {
                Version = 2,
                Posting = 2,
                PostingEnd = 2,
                RecordedAt = Admin.At,
                Actor = "Zoë \"Z\"",
                Reason = "a\nb",
            },
        };

        Assert.Equal(
            Chain.Sha256(
                """abc{"envelope":{"actor":"Zoë \"Z\"","format":1,"posting":2,"postingEnd":2,"reason":"a\nb","recordedAt":"2027-01-04T09:00:00Z","version":2},"month":"2024-01","type":"ledger.rider-ended"}"""u8
            ),
            Chain.Hash("abc", "ledger.rider-ended", EventJson.Write(entry))
        );
    }
}
