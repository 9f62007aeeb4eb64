using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.HttpOverrides;
using IPNetwork = System.Net.IPNetwork;

namespace PumpApi.Hosting;

/// <summary>What a gateway or a browser in front of the service needs of it.</summary>
internal static partial class Proxy
{
    private const string PrefixHeader = "X-Forwarded-Prefix";

    public static void UseProxySettings(this WebApplication app)
    {
        var settings = app.Services.Settings();
        app.UseWhen(NamesAPrefix, forwarded => forwarded.UseForwardedHeaders(TrustIn(settings.TrustedProxies)));
        if (!string.IsNullOrEmpty(settings.PathBase))
            app.UsePathBase(settings.PathBase);
        if (settings.AllowedOrigins.Length > 0)
            app.UseCors(policy =>
                policy
                    .WithOrigins(settings.AllowedOrigins)
                    .AllowAnyHeader()
                    .WithMethods("GET", "HEAD", "POST")
                    .WithExposedHeaders("Retry-After")
            );
    }

    /// <summary>Of an address or a range of them, such as 10.0.0.0/8. Null for other text.</summary>
    public static IPNetwork? NetworkOf(string text)
    {
        if (IPNetwork.TryParse(text, out var range))
            return range;
        return IPAddress.TryParse(text, out var address)
            ? new IPNetwork(address, 8 * address.GetAddressBytes().Length)
            : null;
    }

    /// <summary>Only a plain path is taken: //elsewhere would make the links lead to another host.</summary>
    private static bool NamesAPrefix(HttpContext context)
    {
        if (!context.Request.Headers.TryGetValue(PrefixHeader, out var header))
            return false;

        var prefix = header.ToString().TrimEnd('/');
        context.Request.Headers[PrefixHeader] = prefix;
        return PlainPath().IsMatch(prefix);
    }

    /// <summary>Loopback is trusted already.</summary>
    private static ForwardedHeadersOptions TrustIn(string[] proxies)
    {
        var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedPrefix };
        foreach (var proxy in proxies)
            options.KnownIPNetworks.Add(Given(NetworkOf(proxy)));
        return options;
    }

    [GeneratedRegex(ServiceSettings.PlainPath)]
    private static partial Regex PlainPath();
}
