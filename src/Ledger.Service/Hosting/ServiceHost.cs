using JasperFx.CodeGeneration;
using Ledger.Service.Api.Plumbing;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.HttpOverrides;
using NodaTime.Extensions;
using Wolverine;

namespace Ledger.Service.Hosting;

/// <summary>Puts the service together.</summary>
public static class ServiceHost
{
    public static WebApplicationBuilder CreateBuilder(ServiceOptions options)
    {
        var assembly = typeof(ServiceHost).Assembly;

        // With any other content root, an installed tool serves its static files empty.
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                ApplicationName = assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
                EnvironmentName = Environments.Production,
            }
        );
        builder
            .WebHost.UseUrls(options.Urls)
            .ConfigureKestrel(kestrel =>
                (kestrel.Limits.MaxRequestBodySize, kestrel.AddServerHeader) = (RequestLimits.BodyBytes, false)
            );
        builder.AddTelemetry(options);
        builder
            .Services.AddSingleton(options)
            .AddSingleton(SystemClock.Instance.InZone(options.TimeZone))
            .AddStore(options)
            .AddSingleton<Capacity>()
            .AddSingleton<BookWrites>()
            .AddSingleton<Poster>()
            .AddAccess(options)
            .AddApiDescription()
            .AddPages(options);
        builder.Services.ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions));
        builder.Services.AddWolverineHttp();
        builder.UseWolverine(wolverine =>
        {
            wolverine.ApplicationAssembly = assembly;
            wolverine.Durability.Mode = DurabilityMode.MediatorOnly;
            wolverine
                .Discovery.DisableConventionalDiscovery()
                .CustomizeHandlerDiscovery(handlers =>
                    handlers.Includes.WithCondition("Writes", type =>
                        type.Namespace == typeof(BookCommand).Namespace
                        && type.Name.EndsWith("Handler", StringComparison.Ordinal)
                    )
                );
            wolverine.Policies.ForMessagesOfType<BookCommand>().AddMiddleware(typeof(UnderLock));
            var isCompiledIn = assembly.ExportedTypes.Any(type => type.IsSubclassOf(typeof(HttpHandler)));
            wolverine.CodeGeneration.TypeLoadMode = isCompiledIn ? TypeLoadMode.Static : TypeLoadMode.Dynamic;
        });
        return builder;
    }

    public static void Configure(WebApplication app)
    {
        app.UseForwardedHeaders(Forwarding(app.Services.GetRequiredService<ServiceOptions>()));
        app.UseMiddleware<RequestLog>();
        app.UseWhen(http => HttpMethods.IsHead(http.Request.Method), head => head.UseMiddleware<HeadRequests>());
        app.UseWhen(IsForPrograms, api =>
            api.UseMiddleware<Failures>()
                .UseMiddleware<BearerSignIn>()
                .UseMiddleware<Admission>()
                .UseMiddleware<RequestBody>()
        );
        app.UseWhen(
            http => !IsForPrograms(http),
            pages => pages.UseMiddleware<ErrorPages>().UseMiddleware<SecurityHeaders>()
        );
        app.UseRouting();
        app.UseAuthentication();
        app.UseWhen(IsForPrograms, api => api.UseMiddleware<RouteGuard>());
        app.UseWhen(http => !IsForPrograms(http), pages => pages.UseMiddleware<Admission>());
        app.MapWolverineEndpoints(endpoints =>
        {
            endpoints.RejectUnparseableQueryValues = true;
            endpoints.AddMiddleware(typeof(BookLoader), BookLoader.IsNeededBy);
        });
        app.MapApiDescription();
        app.MapPages();
    }

    /// <summary>Whether a request is answered in JSON, and not with a page.</summary>
    public static bool IsForPrograms(HttpContext http) =>
        http.Request.Path.StartsWithSegments("/api") || http.Request.Path.StartsWithSegments("/health");

    private static ForwardedHeadersOptions Forwarding(ServiceOptions options)
    {
        var forwarding = new ForwardedHeadersOptions
        {
            // As far back as the proxies are trusted, since only the outermost saw the scheme.
            ForwardLimit = null,
            ForwardedHeaders =
                options.Proxies.Count == 0
                    ? ForwardedHeaders.None
                    : ForwardedHeaders.XForwardedFor
                        | ForwardedHeaders.XForwardedProto
                        | ForwardedHeaders.XForwardedHost,
        };
        forwarding.KnownProxies.Clear();
        forwarding.KnownIPNetworks.Clear();
        foreach (var network in options.Proxies)
        {
            forwarding.KnownIPNetworks.Add(network);
        }

        return forwarding;
    }
}
