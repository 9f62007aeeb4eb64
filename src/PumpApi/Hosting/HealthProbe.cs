using System.Net.Sockets;

namespace PumpApi.Hosting;

/// <summary>The container's health check, which has no shell and no curl.</summary>
internal static class HealthProbe
{
    public const string Flag = "--health-check";

    /// <summary>0 where the service that has these settings is ready.</summary>
    public static async Task<int> RunAsync(IConfiguration settings)
    {
        var address = BindingAddress.Parse(AddressOf(settings));
        using var handler = new SocketsHttpHandler { UseProxy = false };
        if (address.IsUnixPipe)
            handler.ConnectCallback = (_, stop) => ConnectAsync(address.UnixPipePath, stop);

        using var client = new HttpClient(handler) { Timeout = TimeSpan.FromSeconds(3) };
        try
        {
            using var response = await client.GetAsync($"{OriginOf(address)}/health/ready");
            return response.IsSuccessStatusCode ? 0 : 1;
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
        {
            return 1;
        }
    }

    /// <summary>
    /// In the server's order: Kestrel's endpoints, the urls, the ports, its default. Plain HTTP comes first.
    /// </summary>
    private static string AddressOf(IConfiguration settings)
    {
        string[][] sources =
        [
            [
                .. settings
                    .GetSection("Kestrel:Endpoints")
                    .GetChildren()
                    .Select(endpoint => endpoint["Url"])
                    .OfType<string>(),
            ],
            ListAt(WebHostDefaults.ServerUrlsKey),
            [.. ListAt(WebHostDefaults.HttpPortsKey).Select(port => $"http://*:{port}")],
            ["http://localhost:5000"],
        ];
        var addresses = sources.First(source => source.Length > 0);
        return addresses.FirstOrDefault(
            address => address.StartsWith("http:", StringComparison.OrdinalIgnoreCase),
            addresses[0]
        );

        string[] ListAt(string key) =>
            settings[key]?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];
    }

    private static string OriginOf(BindingAddress address)
    {
        if (address.IsUnixPipe)
            return "http://localhost";

        // The server takes any name but localhost to mean every address.
        var isOneAddress =
            System.Net.IPAddress.TryParse(address.Host, out _) && address.Host is not ("0.0.0.0" or "[::]");
        return $"{address.Scheme}://{(isOneAddress ? address.Host : "127.0.0.1")}:{address.Port}";
    }

    private static async ValueTask<Stream> ConnectAsync(string path, CancellationToken stop)
    {
        var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        await socket.ConnectAsync(new UnixDomainSocketEndPoint(path), stop);
        return new NetworkStream(socket, ownsSocket: true);
    }
}
