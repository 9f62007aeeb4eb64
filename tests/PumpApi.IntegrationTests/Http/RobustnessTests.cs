using System.Globalization;
using System.Text;

namespace PumpApi.IntegrationTests.Http;

/// <summary>
/// Whatever is sent, the answer is a finite result or a clear 400. FUZZ_ROUNDS makes the seeded tests longer.
/// </summary>
public class RobustnessTests
{
    private static readonly string[] BadValues = ["null", "0", "-1", "1e300", "1e-300", "\"\"", "true", "[]", "{}"];
    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("FUZZ_ROUNDS") ?? "150",
        CultureInfo.InvariantCulture
    );

    /// <summary>One changed number can make a run through time, or a surge, use its whole minute of work.</summary>
    public static TheoryData<string> QuickExamples =>
        [
            .. ExampleNames.Where(name =>
                RouteOf(name).Split('/')[^1] is not ("simulation" or "surge")
                && name is not ("network-epanet/offered-pump" or "network-report/tutorial")
            ),
        ];

    [Theory]
    [MemberData(nameof(QuickExamples))]
    public async Task Each_value_replaced_in_turn(string example)
    {
        foreach (var path in Example(example).Body.Descendants().Select(PathOf))
        {
            foreach (var value in BadValues)
                AssertSound(await Example(example).With(path, JsonNode.Parse(value)).Send(), $"{path}={value}");
        }
    }

    [Theory]
    [MemberData(nameof(QuickExamples))]
    public async Task Several_numbers_scaled_at_once_in_any_format(string example)
    {
        var (random, numbers) = (
            new Random(1),
            Example(example)
                .Body.Descendants()
                .Where(node => node is JsonValue value && value.TryGetValue<double>(out _))
                .Select(PathOf)
                .ToArray()
        );
        for (var round = 0; round < Rounds; round++)
        {
            var body = Example(example).Body;
            foreach (var path in random.GetItems(numbers, random.Next(1, 5)))
                body.Set(
                    path,
                    (double)body.At(path)
                        * random.GetItems([0, -1, 1e-9, 1e-3, 0.1, 0.5, 0.9, 1.1, 2, 10, 1e3, 1e6], 1)[0]
                );
            var answer = await Post(
                $"{RouteOf(example)}?format={random.GetItems(["json", "json", "svg", "html", "csv"], 1)[0]}",
                body
            );
            if (answer.Status != 406)
                AssertSound(answer, body.ToJsonString());
        }
    }

    [Theory]
    [MemberData(nameof(QuickExamples))]
    public async Task Bytes_changed_at_random(string example)
    {
        var random = new Random(2);
        string[] pieces =
        [
            "\"",
            "\\",
            "\\ud800",
            "\\u0000",
            "{",
            "}",
            "[",
            "]",
            ",",
            ".",
            ":",
            "-",
            "e9",
            "/*",
            "//",
            "\n",
            " ",
            "0",
            "\u00FF",
            "\0",
            "m",
            ",500",
        ];
        for (var round = 0; round < Rounds; round++)
        {
            var text = TextOf(example);
            foreach (var piece in random.GetItems(pieces, random.Next(1, 3)))
            {
                var place = random.Next(text.Length - 2);
                text = text.Remove(place, random.Next(3)).Insert(place, piece);
            }

            AssertSound(await Post(RouteOf(example), Encoding.Latin1.GetBytes(text)), text);
        }
    }

    private static void AssertSound(Answer answer, string request) =>
        Assert.True(
            answer.Status == 200
                ? !answer.Text.Contains("NaN") && !answer.Text.Contains("Infinity")
                : answer.Status == 400 && answer.Faults.Any() && !answer.Text.Contains("NaN"),
            $"{answer.Status} for {request}"
        );

    private static string PathOf(JsonNode node) => node.GetPath()[2..];
}
