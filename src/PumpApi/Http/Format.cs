using Microsoft.Net.Http.Headers;

namespace PumpApi.Http;

/// <summary>A form that an answer can take.</summary>
internal sealed record Format(string Name, string MediaType)
{
    public static Format Json { get; } = new("json", "application/json");

    public static Format Svg { get; } = new("svg", "image/svg+xml");

    public static Format Html { get; } = new("html", "text/html");

    public static Format Csv { get; } = new("csv", "text/csv");

    public string ContentType { get; } = $"{MediaType}; charset=utf-8";

    /// <summary><c>?format=</c> wins over <c>Accept</c>, and the first format offered wins a tie.</summary>
    public static Format Negotiate(HttpRequest request, IReadOnlyList<Format> offered)
    {
        request.HttpContext.Response.Headers.Vary =
            request.HttpContext.Response.Headers.Vary.Count == 0 ? "Accept" : "Accept, Origin";
        var chosen =
            request.QueryString.HasValue && request.Query["format"].ToString() is { Length: > 0 } name
                ? offered.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            : request.Headers.Accept.Count == 0 ? offered[0]
            : Accepted(request.GetTypedHeaders().Accept, offered);
        return chosen
            ?? throw new Refusal(
                406,
                $"This route gives {string.Join(", ", offered.Select(format => $"{format.MediaType} (?format={format.Name})"))}."
            );
    }

    private static Format? Accepted(IList<MediaTypeHeaderValue> ranges, IReadOnlyList<Format> offered) =>
        ranges.Count == 0
            ? offered[0]
            : offered
                .Select(format => (Format: format, Range: ranges.Where(format.IsIn).MaxBy(Precision)))
                .Where(match => match.Range is { Quality: null or > 0 })
                .OrderByDescending(match => (match.Range?.Quality ?? 1, Precision(match.Range)))
                .Select(match => match.Format)
                .FirstOrDefault();

    private static int Precision(MediaTypeHeaderValue? range) =>
        range is null or { MatchesAllTypes: true } ? 0
        : range.MatchesAllSubTypes ? 1
        : 2;

    private bool IsIn(MediaTypeHeaderValue range) =>
        range.MatchesAllTypes
        || (
            range.MatchesAllSubTypes
                ? MediaType.StartsWith($"{range.Type}/", StringComparison.OrdinalIgnoreCase)
                : range.MediaType.Equals(MediaType, StringComparison.OrdinalIgnoreCase)
        );
}
