using System.Diagnostics;
using System.Globalization;
using System.Net.Sockets;
using System.Text;

namespace PumpApi.IntegrationTests.Hosting;

/// <summary>No caller, and no reader of the log, can hold the service up.</summary>
public class StallTests
{
    private const string OnePlace = "PumpApi__MaxHeavyRequests=1";

    private static readonly byte[] HeavyCurve = Example("size/crane")
        .With("pointCount", 2000)
        .With("dischargeLevels", Enumerable.Range(0, 50))
        .Bytes;

    private static readonly byte[] HalfAnUpload = [.. Enumerable.Repeat((byte)' ', 2 << 20)];

    [Fact]
    public async Task An_upload_that_stops_halfway_gets_408_and_gives_up_its_place()
    {
        using var service = await ServiceProcess.StartAsync(OnePlace, "PumpApi__StallSeconds=1.5");
        using var stalled = await service.SendAsync("/size/batch", HalfAnUpload, 2 * HalfAnUpload.Length);
        Assert.StartsWith("HTTP/1.1 408", await FirstBytesOf(stalled), StringComparison.Ordinal);
        Assert.Equal(200, (await Post("/system-curve", HeavyCurve, client: service.Client)).Status);
    }

    [Theory]
    [InlineData("/system-curve")]
    [InlineData("/system-curve?format=csv")]
    public async Task A_caller_that_stops_reading_gives_up_its_place(string route)
    {
        using var service = await ServiceProcess.StartAsync(OnePlace, "PumpApi__StallSeconds=1.5");
        using var stalled = await service.SendAsync(route, HeavyCurve);
        Assert.StartsWith("HTTP/1.1 200", await FirstBytesOf(stalled), StringComparison.Ordinal);
        Assert.Equal(200, (await Post("/system-curve", HeavyCurve, client: service.Client)).Status);
    }

    [Fact]
    public async Task A_request_that_waits_too_long_for_a_place_gets_503()
    {
        using var service = await ServiceProcess.StartAsync(
            OnePlace,
            "PumpApi__QueueSeconds=0.2",
            "PumpApi__StallSeconds=600"
        );
        using var stalled = await service.SendAsync("/system-curve", HeavyCurve);
        await FirstBytesOf(stalled);
        Assert.Equal(503, (await Post("/system-curve", HeavyCurve, client: service.Client)).Status);
    }

    [Fact]
    public async Task A_log_that_nobody_reads_stops_neither_requests_nor_the_shutdown()
    {
        using var service = await ServiceProcess.StartAsync();
        var longPath = $"/{new string('x', 4000)}";
        for (var request = 0; request < 800; request++)
            Assert.Equal(404, (int)(await service.Client.GetAsync(longPath)).StatusCode);
        if (OperatingSystem.IsWindows())
            return;

        await Process
            .Start("sh", ["-c", string.Create(CultureInfo.InvariantCulture, $"kill -TERM {service.Process.Id}")])
            .WaitForExitAsync();
        Assert.True(service.Process.WaitForExit(TimeSpan.FromMinutes(1)));
        Assert.Equal(0, service.Process.ExitCode);
    }

    private static async Task<string> FirstBytesOf(Socket socket)
    {
        var bytes = new byte[12];
        await socket.ReceiveAsync(bytes).WaitAsync(TimeSpan.FromMinutes(1));
        return Encoding.ASCII.GetString(bytes);
    }
}
