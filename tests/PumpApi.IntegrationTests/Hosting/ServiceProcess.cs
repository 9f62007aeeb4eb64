using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace PumpApi.IntegrationTests.Hosting;

/// <summary>
/// The service as a process of its own on loopback, for what only a real socket or a real start can show.
/// </summary>
internal sealed class ServiceProcess : IDisposable
{
    private ServiceProcess(Process process, int port)
    {
        Process = process;
        Port = port;
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
        {
            BaseAddress = new Uri($"http://127.0.0.1:{port}"),
        };
    }

    public Process Process { get; }

    public int Port { get; }

    public HttpClient Client { get; }

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>From a folder that is not its own, and with a standard output that nobody reads.</summary>
    public static Process Launch(int port, string argument, params string[] variables)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "PumpApi.dll"), argument])
        {
            WorkingDirectory = Path.GetTempPath(),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["ASPNETCORE_URLS"] = $"http://127.0.0.1:{port}";
        start.Environment["no_proxy"] = "127.0.0.1";
        foreach (var variable in variables.Select(variable => variable.Split('=', 2)))
            start.Environment[variable[0]] = variable[1];
        return Process.Start(start);
    }

    public static async Task<ServiceProcess> StartAsync(params string[] variables)
    {
        var port = FreePort();
        var service = new ServiceProcess(Launch(port, "--PumpApi:DrainSeconds=0", variables), port);
        for (var tries = 0; tries < 600 && !service.Process.HasExited; tries++)
        {
            try
            {
                await service.Client.GetAsync("/health/ready");
                return service;
            }
            catch (HttpRequestException)
            {
                await Task.Delay(100);
            }
        }

        service.Dispose();
        throw new InvalidOperationException("The service did not start.");
    }

    /// <summary>Sends a POST, or the start of one, and reads nothing.</summary>
    public async Task<Socket> SendAsync(string route, byte[] body, int? declaredLength = null)
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { ReceiveBufferSize = 4096 };
        await socket.ConnectAsync(IPAddress.Loopback, Port);
        await socket.SendAsync(
            Encoding.ASCII.GetBytes(
                $"POST {route} HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: {declaredLength ?? body.Length}\r\n\r\n"
            )
        );
        await socket.SendAsync(body);
        return socket;
    }

    public void Dispose()
    {
        Client.Dispose();
        Process.Kill();
        Process.Dispose();
    }
}
