using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace PumpApi.IntegrationTests;

/// <summary>A sheet as its reader sees it.</summary>
internal sealed partial class Sheet(string html)
{
    /// <summary>Without its style and its pictures.</summary>
    public string Text => TextOf(NotText().Replace(html, ""));

    /// <summary>The size in points at which the smallest text of each picture is printed.</summary>
    public IEnumerable<double> SmallestTexts =>
        Picture()
            .Matches(html)
            .Select(picture =>
                Number(picture.Groups["width"])
                / Number(picture.Groups["viewWidth"])
                * 72
                / 25.4
                * FontSize().Matches(picture.Value).Min(size => Number(size.Groups[1]))
            );

    public IEnumerable<(double Width, double Height)> PictureSizes =>
        Picture().Matches(html).Select(picture => (Number(picture.Groups["width"]), Number(picture.Groups["height"])));

    public static async Task<Sheet> Of(Request request) => new((await request.Answered("?format=html")).Text);

    /// <summary>Of the first table whose caption starts so, with its header.</summary>
    public List<string[]> Rows(string caption)
    {
        var table = html.Split("<caption>")
            .Skip(1)
            .First(table => TextOf(table).StartsWith(caption, StringComparison.Ordinal))
            .Split("</table>")[0];
        return
        [
            .. table
                .Split("<tr>")
                .Skip(1)
                .Select(row => Cell().Matches(row).Select(cell => TextOf(cell.Groups[1].Value)).ToArray()),
        ];
    }

    /// <summary>The cells after the one that has this label.</summary>
    public string[] Row(string caption, string label) => Rows(caption).First(row => row[0] == label)[1..];

    private static string TextOf(string markup) => WebUtility.HtmlDecode(Tag().Replace(markup, " ")).Trim();

    private static double Number(Group text) => double.Parse(text.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex("<style>.*?</style>|<svg.*?</svg>", RegexOptions.Singleline)]
    private static partial Regex NotText();

    [GeneratedRegex(
        """--width: (?<width>[\d.]+)mm; --height: (?<height>[\d.]+)mm.*?viewBox="\S+ \S+ (?<viewWidth>\S+).*?</svg>""",
        RegexOptions.Singleline
    )]
    private static partial Regex Picture();

    [GeneratedRegex("font-size=\"([\\d.]+)\"")]
    private static partial Regex FontSize();

    [GeneratedRegex("<t[dh][^>]*>(.*?)</t[dh]>", RegexOptions.Singleline)]
    private static partial Regex Cell();

    [GeneratedRegex("(<[^>]*>)+")]
    private static partial Regex Tag();
}
