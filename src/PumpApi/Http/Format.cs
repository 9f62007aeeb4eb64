using Microsoft.Net.Http.Headers;

namespace PumpApi.Http;

/// <summary>A form that an answer can take.</summary>
internal sealed record Format(string Name, string MediaType)
{
    /// <summary>What HttpURLConnection sends where a program asks for nothing.</summary>
    private const string JavasDefault = "text/html, image/gif, image/jpeg";

    public static Format Json { get; } = new("json", "application/json");

    public static Format Svg { get; } = new("svg", "image/svg+xml");

    public static Format Html { get; } = new("html", "text/html");

    public static Format Csv { get; } = new("csv", "text/csv");

    public string ContentType { get; } = $"{MediaType}; charset=utf-8";

    /// <summary>Whether the form that was agreed on holds a picture.</summary>
    public static bool IsDrawn(HttpContext context) =>
        context.Response.ContentType == Svg.ContentType || context.Response.ContentType == Html.ContentType;

    /// <summary><c>?format=</c> wins over <c>Accept</c>, and the first format offered wins a tie.</summary>
    public static Format Negotiate(HttpRequest request, IReadOnlyList<Format> offered)
    {
        var headers = request.HttpContext.Response.Headers;
        headers.Vary = headers.Vary.Count == 0 ? "Accept" : "Accept, Origin";
        return Choose(request, offered) ?? throw NotOffered(offered);
    }

    private static Format? Choose(HttpRequest request, IReadOnlyList<Format> offered)
    {
        if (request.QueryString.HasValue && request.Query["format"].ToString() is { Length: > 0 } name)
            return offered.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (
            request.Headers.Accept.Count == 0
            || request.Headers.Accept.ToString().StartsWith(JavasDefault, StringComparison.Ordinal)
        )
            return offered[0];

        var ranges = request.GetTypedHeaders().Accept;
        if (ranges.Count == 0)
            return offered[0];

        var wanted =
            from format in offered
            let range = ranges.Where(format.IsIn).MaxBy(Precision)
            where range is { Quality: null or > 0 }
            orderby range.Quality ?? 1 descending, Precision(range) descending
            select format;
        return wanted.FirstOrDefault();
    }

    private static Refusal NotOffered(IReadOnlyList<Format> offered)
    {
        var choice = offered.Select(format => $"{format.MediaType} (?format={format.Name})");
        return new Refusal(406, $"This route gives {string.Join(", ", choice)}.");
    }

    private static int Precision(MediaTypeHeaderValue range) =>
        range switch
        {
            { MatchesAllTypes: true } => 0,
            { MatchesAllSubTypes: true } => 1,
            _ => 2,
        };

    private bool IsIn(MediaTypeHeaderValue range) =>
        range switch
        {
            { MatchesAllTypes: true } => true,
            { MatchesAllSubTypes: true } => MediaType.StartsWith($"{range.Type}/", StringComparison.OrdinalIgnoreCase),
            _ => range.MediaType.Equals(MediaType, StringComparison.OrdinalIgnoreCase),
        };
}
