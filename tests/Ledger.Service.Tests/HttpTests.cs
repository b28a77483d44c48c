using Ledger.Service.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Ledger.Service.Tests;

/// <summary>What HTTP's own documents ask of a server, and what a busy one answers.</summary>
public class HttpTests
{
    [Theory, InlineData("/health"), InlineData("/api/books"), InlineData("/sign-in"), InlineData("/api/books/none")]
    public async Task HEAD_is_answered_as_GET_without_the_body(string path)
    {
        var (head, get) = (await Client.Send(HttpMethod.Head, path), await Client.Get(path));

        Assert.Equal(
            (get.Status, get.Message.Content.Headers.ContentType),
            (head.Status, head.Message.Content.Headers.ContentType)
        );
        Assert.Empty(head.Bytes);
        Assert.NotEmpty(get.Bytes);
    }

    [Fact]
    public async Task An_uploads_encoded_name_wins_over_its_plain_one()
    {
        var book = await Client.OpenBook();
        var file = new ByteArrayContent("type,month,kwh\nsales-recorded,2024-01,100000"u8.ToArray());
        file.Headers.TryAddWithoutValidation("Content-Type", "text/csv");
        file.Headers.TryAddWithoutValidation(
            "Content-Disposition",
            "attachment; filename=sales.csv; filename*=UTF-8''K%C4%ABhei.csv"
        );

        (await Client.Send(HttpMethod.Post, $"{book}/entries", file)).Is(200);

        Assert.Equal("Kīhei.csv", (await Client.Read($"{book}/files"))["0.name"]);
    }

    [Fact]
    public async Task A_weak_tag_never_matches()
    {
        var (book, posting) = (await Client.OpenBook(), Http.Posting(Rows(Actuals("2024-01"))));

        Assert.Equal(412, (await Client.Post($"{book}/entries", posting, ("If-Match", "W/\"1\""))).Status);
        Assert.Equal(200, (await Client.Post($"{book}/entries", posting, ("If-Match", "\"1\""))).Status);
    }

    [Fact]
    public async Task Heavy_work_without_a_turn_is_put_off_and_stores_nothing_while_light_work_goes_on()
    {
        using var capacity = new Capacity { Patience = TimeSpan.FromSeconds(1) };
        await using var host = await StartHost(TestCluster.Options(Database), services =>
            services.AddSingleton(capacity)
        );
        using var client = ClientOf(host);
        var book = await client.OpenBook();
        var large =
            Http.Posting(Rows("sales-recorded 2024-01 kwh=100000")) + new string(' ', RequestLimits.LightBodyBytes);

        using (capacity.Heavy.AttemptAcquire((int)capacity.Heavy.GetStatistics()!.CurrentAvailablePermits))
        {
            Assert.NotNull((await client.Post($"{book}/entries", large)).Is(503).Message.Headers.RetryAfter);
            Assert.Equal(1, (await client.Read(book)).Version);
        }

        Assert.Equal(2, (await client.Post($"{book}/entries", large)).Is(200).Version);
    }
}
