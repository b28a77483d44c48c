using Ledger.Service.Configuration;
using Npgsql;

namespace Ledger.Service.Tests;

public class DatabaseAddressTests
{
    [Theory]
    [InlineData("postgresql://me:p%40ss%3Bword@db.example:6432/books", "db.example:6432 books me p@ss;word Prefer")]
    [InlineData("postgres://me:secret@[::1]/books?sslmode=verify-full", "[::1] books me secret VerifyFull")]
    [InlineData("Host=db.example;Database=books;Username=me;Password=secret", "db.example books me secret Prefer")]
    public void A_URL_or_a_connection_string_is_read(string given, string read)
    {
        var settings = new NpgsqlConnectionStringBuilder(Read(given).Value.Database);

        Assert.Equal(
            read,
            $"{settings.Host} {settings.Database} {settings.Username} {settings.Password} {settings.SslMode}"
        );
    }

    [Theory]
    [InlineData("postgresql://me:hunter2/x@db.example/books")]
    [InlineData("postgresql://me:hunter2@db.example/books?colour=hunter2")]
    [InlineData("postgresql://me:hunter2@db.example/books?sslmode=hunter2")]
    [InlineData("mysql://me:hunter2@db.example/books")]
    [InlineData("Host=db.example;Pasword=hunter2")]
    [InlineData("Host=db.example;Password=a;hunter2")]
    public void A_refusal_names_the_variable_and_never_the_password(string given)
    {
        var fault = Assert.Single(Read(given).Refusal!.Faults);

        Assert.Equal("LEDGER_DATABASE", fault.Place);
        Assert.DoesNotContain("hunter2", fault.Message);
    }

    [Fact]
    public async Task A_service_runs_on_a_URL()
    {
        var at = new NpgsqlConnectionStringBuilder(Database);
        var url = $"postgresql://{at.Username}:{Uri.EscapeDataString(at.Password!)}@{at.Host}:{at.Port}/{at.Database}";
        await using var host = await StartHost(TestCluster.Options(Read(url).Value.Database!));
        using var client = ClientOf(host);

        Assert.Equal(1, (await client.Read(await Client.OpenBook())).Version);
    }

    private static Outcome<ServiceOptions> Read(string given) =>
        ServiceOptions.Read(name => name == "LEDGER_DATABASE" ? given : null);
}
