using System.Buffers.Text;
using System.Text.Json.Nodes;
using BenchmarkDotNet.Attributes;
using PumpApi.Features.OperatingPoints;
using PumpApi.Http.Reading;
using PumpApi.Http.Writing;

namespace PumpApi.Benchmarks;

/// <summary>Each home-made part of the service, beside what a library offers for the job.</summary>
[MemoryDiagnoser]
public class OwnPartBenchmarks
{
    private const int Count = 1000;

    private readonly byte[] body = Body();
    private readonly RequestReader<OperatingPointRequest> reader = new(null);
    private readonly double[] numbers = [.. Enumerable.Range(1, Count).Select(index => Math.Sqrt(index + 0.5))];
    private readonly byte[] text = new byte[JsonNumber.Room];

    [Benchmark]
    public object ReadByOwnReader() => reader.Require(body);

    /// <summary>The tree that a binder which lists every fault would have to walk, before any binding.</summary>
    [Benchmark]
    public object? ReadIntoJsonNodes() => Walk(JsonNode.Parse(body));

    [Benchmark(OperationsPerInvoke = Count)]
    public int NumberByOwnFormatter() => numbers.Sum(number => JsonNumber.Format(number, text));

    [Benchmark(OperationsPerInvoke = Count)]
    public int NumberByRuntime() =>
        numbers.Sum(number => Utf8Formatter.TryFormat(number, text, out var length) ? length : 0);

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
