using System.Net;
using System.Text;

namespace PumpApi.IntegrationTests.Hosting;

public class StartTests
{
    [Fact]
    public async Task The_health_check_finds_the_address_as_the_server_does()
    {
        using var service = await ServiceProcess.StartAsync();
        Assert.Equal(0, await HealthCheck(service.Port));
        Assert.Equal(1, await HealthCheck(ServiceProcess.FreePort()));
    }

    [Theory]
    [InlineData("secret-without-a-name")]
    [InlineData("a=b,no header=secret")]
    public async Task Malformed_telemetry_headers_stop_the_start_with_one_sentence(string headers)
    {
        var port = ServiceProcess.FreePort();
        using var process = ServiceProcess.Launch(
            port,
            "--PumpApi:DrainSeconds=0",
            $"OTEL_EXPORTER_OTLP_ENDPOINT=http://127.0.0.1:{port}",
            $"OTEL_EXPORTER_OTLP_HEADERS={headers}"
        );
        var said = (await process.StandardError.ReadToEndAsync()).Trim();
        await process.WaitForExitAsync();

        Assert.Equal(1, process.ExitCode);
        Assert.StartsWith("OTEL_EXPORTER_OTLP_HEADERS must be", Assert.Single(said.Split('\n')));
        Assert.DoesNotContain("secret", said);
    }

    [Fact]
    public async Task From_another_folder_it_has_its_settings_and_logs_one_line_a_request()
    {
        using var service = await ServiceProcess.StartAsync();
        List<string> lines = [];
        while (lines.LastOrDefault()?.Contains("responded") is not true)
            lines.Add(await service.Process.StandardOutput.ReadLineAsync());
        Assert.DoesNotContain(lines, line => line.Contains("Microsoft.AspNetCore"));
    }

    [Fact]
    public async Task HEAD_gives_the_headers_of_GET_and_a_proxys_prefix_gives_working_links()
    {
        using var service = await ServiceProcess.StartAsync();
        foreach (var route in new[] { "/materials", "/health/live", "/swagger/v1/swagger.json", "/swagger/index.html" })
        {
            var head = await service.Client.SendAsync(new HttpRequestMessage(HttpMethod.Head, route));
            var get = await service.Client.GetAsync(route);
            Assert.Equal(
                (HttpStatusCode.OK, get.Content.Headers.ContentType),
                (head.StatusCode, head.Content.Headers.ContentType)
            );
        }

        foreach (var (prefix, location) in new[] { ("/pumps/", "/pumps/swagger"), ("//elsewhere.example", "/swagger") })
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, "/")
            {
                Headers = { { "X-Forwarded-Prefix", prefix } },
            };
            Assert.Equal(location, (await service.Client.SendAsync(request)).Headers.Location.OriginalString);
        }
    }

    [Fact]
    public async Task One_signals_endpoint_turns_it_on_with_the_given_resource_and_an_empty_name_is_unset()
    {
        var address = $"http://127.0.0.1:{ServiceProcess.FreePort()}/";
        using var collector = new HttpListener { Prefixes = { address } };
        collector.Start();
        using var service = await ServiceProcess.StartAsync(
            $"OTEL_EXPORTER_OTLP_TRACES_ENDPOINT={address}own",
            "OTEL_EXPORTER_OTLP_TRACES_PROTOCOL=http/protobuf",
            "OTEL_EXPORTER_OTLP_ENDPOINT=",
            "OTEL_SERVICE_NAME=",
            "OTEL_RESOURCE_ATTRIBUTES=service.name=sizer,plant=north",
            "OTEL_BSP_SCHEDULE_DELAY=50"
        );

        var export = (await collector.GetContextAsync().WaitAsync(TimeSpan.FromMinutes(1))).Request;
        var sent = await new StreamReader(export.InputStream, Encoding.Latin1).ReadToEndAsync();
        Assert.Equal("/own", export.RawUrl);
        Assert.Matches("(?s)service.name.{1,4}sizer", sent);
        Assert.Contains("north", sent);
    }

    private static async Task<int> HealthCheck(int port)
    {
        using var probe = ServiceProcess.Launch(port, "--health-check");
        await probe.WaitForExitAsync();
        return probe.ExitCode;
    }
}
