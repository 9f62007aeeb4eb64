using System.Buffers.Text;
using System.Text.Json.Nodes;
using BenchmarkDotNet.Attributes;
using PumpApi.Hosting;
using PumpApi.Http.Reading;
using PumpApi.Http.Writing;
using PumpApi.Inputs;
using Serilog;
using Serilog.Core;
using Serilog.Formatting.Compact;

namespace PumpApi.Benchmarks;

/// <summary>Each home-made part of the service, beside what a library offers for the job.</summary>
[MemoryDiagnoser]
public class OwnPartBenchmarks
{
    private const int Count = 1000;

    private readonly byte[] body = Body();
    private readonly RequestReader<OperatingPointRequest> reader = new(null);
    private readonly OperatingPointValidator validator = new();
    private readonly OperatingPointRequest request = new RequestReader<OperatingPointRequest>(null).Require(Body());
    private readonly double[] numbers = [.. Enumerable.Range(1, Count).Select(index => Math.Sqrt(index + 0.5))];
    private readonly byte[] text = new byte[JsonNumber.Room];
    private readonly Logger ownLog = new LoggerConfiguration()
        .WriteTo.Sink(new LineSink(Stream.Null, new CompactJsonFormatter()))
        .CreateLogger();

    // It blocks when full, so that the time of writing is counted and not that of dropping.
    private readonly Logger asyncLog = new LoggerConfiguration()
        .WriteTo.Async(
            sink => sink.File(new CompactJsonFormatter(), "/dev/null", fileSizeLimitBytes: null),
            blockWhenFull: true
        )
        .CreateLogger();

    [Benchmark]
    public object ReadByOwnReader() => reader.Require(body);

    /// <summary>The tree that a binder which lists every fault would have to walk, before any binding.</summary>
    [Benchmark]
    public object? ReadIntoJsonNodes() => Walk(JsonNode.Parse(body));

    [Benchmark]
    public bool ValidateByTrial() => RuleTrial.Of(validator).Passes(request, Rules.ContextFor<object>(request));

    [Benchmark]
    public bool ValidateByFullRun() => validator.Validate(Rules.ContextFor(request)).IsValid;

    [Benchmark(OperationsPerInvoke = Count)]
    public int NumberByOwnFormatter() => numbers.Sum(number => JsonNumber.Format(number, text));

    [Benchmark(OperationsPerInvoke = Count)]
    public int NumberByRuntime() =>
        numbers.Sum(number => Utf8Formatter.TryFormat(number, text, out var length) ? length : 0);

    [Benchmark]
    public void LogByOwnSink() => LogARequest(ownLog);

    [Benchmark]
    public void LogByAsyncSink() => LogARequest(asyncLog);

    private static void LogARequest(Logger log) =>
        log.Information("HTTP {Method} {Path} responded {Status}", "POST", "/size", 200);

    private static int Walk(JsonNode? node) =>
        node switch
        {
            JsonObject fields => fields.Sum(field => Walk(field.Value)),
            JsonArray items => items.Sum(Walk),
            _ => 1,
        };

    private static byte[] Body()
    {
        using var bytes = new MemoryStream();
        typeof(OwnPartBenchmarks).Assembly.GetManifestResourceStream("request.json")?.CopyTo(bytes);
        return bytes.ToArray();
    }
}
