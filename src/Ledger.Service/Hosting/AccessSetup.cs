namespace Ledger.Service.Hosting;

public static class AccessSetup
{
    public static IServiceCollection AddAccess(this IServiceCollection services, ServiceOptions options)
    {
        var authentication = services.AddAuthentication();
        if (options.Issuer is { } issuer)
        {
            authentication.AddJwtBearer(jwt =>
            {
                (jwt.Authority, jwt.Audience, jwt.RequireHttpsMetadata, jwt.MapInboundClaims) = (
                    issuer.Url,
                    issuer.Audience,
                    !issuer.IsLocal,
                    false
                );
                jwt.TokenValidationParameters.ClockSkew = TimeSpan.FromMinutes(1);
            });
        }

        return services
            .AddSingleton<Keys>()
            .AddSingleton<SignIns>()
            .AddSingleton<DemoKeys>()
            .AddSingleton<WebSessions>()
            .AddSingleton<KeyDesk>();
    }
}
