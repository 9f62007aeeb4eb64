namespace PumpApi.Hosting;

/// <summary>What a gateway or a browser in front of the service needs of it.</summary>
internal static class Proxy
{
    public static void UseProxySettings(this WebApplication app)
    {
        var settings = app.Services.Settings();
        if (!string.IsNullOrEmpty(settings.PathBase))
            app.UsePathBase(settings.PathBase);
        if (settings.AllowedOrigins.Length > 0)
            app.UseCors(policy =>
                policy
                    .WithOrigins(settings.AllowedOrigins)
                    .AllowAnyHeader()
                    .WithMethods("GET", "POST")
                    .WithExposedHeaders("Retry-After")
            );
    }
}
