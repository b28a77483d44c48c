using JasperFx;
using JasperFx.Events;
using JasperFx.Events.Projections;
using Ledger.Domain.Evidence;
using Ledger.Service.Store.Projections;
using Marten;
using Npgsql;
using Weasel.Core;

namespace Ledger.Service.Store;

public static class StoreSetup
{
    public const string SchemaName = "ledger";

    public static IServiceCollection AddStore(this IServiceCollection services, ServiceOptions options)
    {
        services.AddSingleton(_ => DataSource(options.Database!));
        services
            .AddMarten(provider =>
                Options(provider.GetRequiredService<NpgsqlDataSource>(), provider.GetRequiredService<PreparedBooks>())
            )
            .UseLightweightSessions();
        return services
            .AddSingleton(_ => new BookCache(options.CacheMegabytes))
            .AddSingleton<BookReader>()
            .AddSingleton<BookWriter>()
            .AddSingleton<BookArchive>()
            .AddSingleton<PreparedBooks>()
            .AddSingleton<KeptFiles>()
            .AddSingleton<TariffShelf>()
            .AddSingleton<MappingShelf>()
            .AddSingleton<UtilityShelf>()
            .AddSingleton<UtilityReader>()
            .AddSingleton<Overview>()
            .AddSingleton<Rebuilder>()
            .AddSingleton<Schema>();
    }

    private static NpgsqlDataSource DataSource(string connectionString)
    {
        // Three nodes fit PostgreSQL's default of 100 connections, and a database that is away is reported soon.
        var settings = new NpgsqlConnectionStringBuilder(connectionString);
        settings.MaxPoolSize = settings.ShouldSerialize("Maximum Pool Size") ? settings.MaxPoolSize : 30;
        settings.Timeout = settings.ShouldSerialize("Timeout") ? settings.Timeout : 10;
        settings.CommandTimeout = settings.ShouldSerialize("Command Timeout") ? settings.CommandTimeout : 120;
        return new NpgsqlDataSourceBuilder(settings.ConnectionString) { Name = SchemaName }.Build();
    }

    private static StoreOptions Options(NpgsqlDataSource source, PreparedBooks prepared)
    {
        var options = new StoreOptions
        {
            DatabaseSchemaName = SchemaName,
            AutoCreateSchemaObjects = AutoCreate.None,
            CommandTimeout = 120,
            DisableNpgsqlLogging = true,
        };
        options.Connection(source);
        options.UseSystemTextJsonForSerialization(EnumStorage.AsString, Casing.CamelCase, json =>
            EventJson.Configure(json)
        );

        // A retry inside a transaction that has lost its lock is never safe; clients retry with an idempotency key.
        options.ConfigurePolly(_ => { });
        options.ConfigureWritePolly(_ => { });
        options.Events.StreamIdentity = StreamIdentity.AsString;
        options.Events.AppendMode = EventAppendMode.QuickWithServerTimestamps;
        foreach (var type in EventTypes.All)
        {
            options.Events.MapEventType(type.Record, type.StoredName);
        }

        options.Events.MapEventType<KeyIssued>("access.key-issued");
        options.Events.MapEventType<KeyRevoked>("access.key-revoked");
        options.Projections.Add(new BookProjection(prepared), ProjectionLifecycle.Inline, nameof(BookProjection));
        options.Schema.For<BookSummary>().DocumentAlias("book_summary");
        options.Schema.For<MonthFigures>().DocumentAlias("month_figures").Index(figures => figures.Book);
        options.Schema.For<Receipt>().DocumentAlias("receipt");
        options.Schema.For<KeptFile>().DocumentAlias("kept_file");
        options.Schema.For<StoredTariff>().DocumentAlias("tariff");
        options.Schema.For<StoredMapping>().DocumentAlias("mapping");
        options.Schema.For<MappingChange>().DocumentAlias("mapping_change").Index(change => change.Book);
        options.Schema.For<StoredUtility>().DocumentAlias("utility");
        options.Schema.For<WebSession>().DocumentAlias("web_session");
        options.Schema.For<CookieKey>().DocumentAlias("cookie_key");
        options.Schema.For<AccessKey>().DocumentAlias("access_key").Index(key => key.Hash);
        return options;
    }
}
