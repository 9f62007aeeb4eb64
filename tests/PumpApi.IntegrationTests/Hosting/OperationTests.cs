using System.Net.Http.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using PumpApi.Http;

namespace PumpApi.IntegrationTests.Hosting;

public class OperationTests
{
    [Fact]
    public async Task Past_its_limit_it_answers_503_while_health_checks_still_answer()
    {
        await using var service = Start(("MaxRequests", "1"), ("MaxQueuedRequests", "0"));
        var client = service.CreateClient();
        using (await service.Services.GetRequiredService<Admission>().EnterAsync(CancellationToken.None))
        {
            var refused = await client.GetAsync("/materials");
            Assert.Equal((503, TimeSpan.FromSeconds(1)), ((int)refused.StatusCode, refused.Headers.RetryAfter.Delta));
            Assert.True((await client.GetAsync("/health/ready")).IsSuccessStatusCode);
        }

        Assert.True((await client.GetAsync("/materials")).IsSuccessStatusCode);
    }

    [Fact]
    public async Task While_it_stops_it_is_not_ready_but_still_serves()
    {
        await using var service = Start();
        var client = service.CreateClient();
        var lifetime = service.Services.GetRequiredService<IHostApplicationLifetime>();
        int[] statuses = [];
        // The server stops only after this callback returns.
        lifetime.ApplicationStopping.Register(() =>
            statuses = [
                .. new[] { "/health/ready", "/health/live", "/materials" }.Select(route =>
                    (int)client.GetAsync(route).Result.StatusCode
                ),
            ]
        );
        await Task.Run(lifetime.StopApplication);
        Assert.Equal([503, 200, 200], statuses);
    }

    [Fact]
    public async Task A_problem_has_the_callers_trace_id()
    {
        const string Trace = "0123456789abcdef0123456789abcdef";
        using var request = new HttpRequestMessage(HttpMethod.Get, "/sizes")
        {
            Headers = { { "traceparent", $"00-{Trace}-0123456789abcdef-01" } },
        };
        Assert.Equal(Trace, (string)(await Read(await Client.SendAsync(request))).Json["traceId"]);
    }

    [Fact]
    public async Task It_serves_under_a_path_base_and_to_allowed_origins_only()
    {
        await using var service = Start(("PathBase", "/pumps"), ("AllowedOrigins:0", "https://design.example"));
        var client = service.CreateClient();
        Assert.Equal(
            "/pumps",
            (string)(await Read(await client.GetAsync("/pumps/swagger/v1/swagger.json"))).Json.At("servers[0].url")
        );
        foreach (
            var (origin, isAllowed) in new[] { ("https://design.example", true), ("https://other.example", false) }
        )
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, "/pumps/size")
            {
                Content = JsonContent.Create(Example("size/crane").Body),
                Headers = { { "Origin", origin } },
            };
            var response = await client.SendAsync(request);
            Assert.Equal(
                (true, isAllowed),
                (response.IsSuccessStatusCode, response.Headers.Contains("Access-Control-Allow-Origin"))
            );
        }
    }

    [Theory]
    [InlineData("MaxRequests", "0")]
    [InlineData("MaxRequest", "5")]
    [InlineData("PathBase", "pumps/")]
    public void A_bad_setting_stops_the_start(string key, string value)
    {
        using var service = Start((key, value));
        Assert.Contains(key, Assert.ThrowsAny<Exception>(service.CreateClient).Message);
    }

    [Fact]
    public async Task Swagger_UI_is_at_the_root_unless_it_is_turned_off()
    {
        await using var service = Start(("SwaggerUi", "false"));
        Assert.Contains("swagger-ui", (await Get("/")).Text);
        Assert.Equal(404, (await Read(await service.CreateClient().GetAsync("/swagger"))).Status);
    }
}
