using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;

namespace PumpApi.Hosting;

/// <summary>Kestrel, set for many small requests on few connections.</summary>
internal static class Server
{
    private const string InlineCompletions = "DOTNET_SYSTEM_NET_SOCKETS_INLINE_COMPLETIONS";

    public static void AddServer(this WebApplicationBuilder builder)
    {
        // Saves a change of thread for each read. Requests still run on the pool. The runtime takes this from the
        // environment alone.
        Environment.SetEnvironmentVariable(
            InlineCompletions,
            Environment.GetEnvironmentVariable(InlineCompletions) ?? "1"
        );
        builder.WebHost.UseSockets(sockets =>
        {
            // Saves a system call for each request, and costs 4 KB for each idle connection.
            sockets.WaitForDataBeforeAllocatingBuffer = false;
            sockets.CreateBoundListenSocket = Listen;
        });
        builder.WebHost.ConfigureKestrel(server =>
        {
            server.AddServerHeader = false;
            // Each endpoint holds its body to the limit that is set for it.
            server.Limits.MaxRequestBodySize = null;
        });
    }

    /// <summary>
    /// The system would grow a send buffer to megabytes, behind which a slow reader looks like one that has stopped.
    /// </summary>
    private static Socket Listen(EndPoint endpoint)
    {
        var socket = SocketTransportOptions.CreateDefaultBoundListenSocket(endpoint);
        socket.SendBufferSize = 200 << 10;
        return socket;
    }
}
