namespace PumpApi.Hosting;

internal static class Settings
{
    /// <summary>
    /// The settings files are those beside the program, whatever the working folder, unless a content root is named.
    /// </summary>
    public static WebApplicationBuilder CreateBuilder(string[] args)
    {
        var host = new ConfigurationBuilder()
            .AddEnvironmentVariables("ASPNETCORE_")
            .AddEnvironmentVariables("DOTNET_")
            .AddCommandLine(args)
            .Build();
        var root = host[HostDefaults.ContentRootKey] is { Length: > 0 } named ? named : AppContext.BaseDirectory;
        return WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = root });
    }

    public static void AddServiceSettings(this WebApplicationBuilder builder) =>
        builder
            .Services.AddOptions<ServiceSettings>()
            .BindConfiguration("PumpApi", binder => binder.ErrorOnUnknownConfiguration = true)
            .ValidateDataAnnotations()
            .Validate(
                settings => settings.AllowedOrigins.All(IsOrigin),
                "Each of AllowedOrigins must be like https://design.example, with no path."
            )
            .Validate(
                settings => settings.TrustedProxies.All(proxy => Proxy.NetworkOf(proxy) is not null),
                "Each of TrustedProxies must be an address, or a range like 10.0.0.0/8."
            )
            .ValidateOnStart();

    private static bool IsOrigin(string text)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
            return false;
        return text.Equals(uri.GetLeftPart(UriPartial.Authority), StringComparison.OrdinalIgnoreCase);
    }
}
