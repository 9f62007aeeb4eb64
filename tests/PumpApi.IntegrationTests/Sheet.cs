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

    /// <summary>The sentences that it opens with.</summary>
    public string Verdict =>
        TextOf(html.Split("<p class=\"verdict")[1].Split('>', 2)[1].Split("</p>")[0]).Replace("   ", " ");

    public static async Task<Sheet> Of(Request request) => new((await request.Answered("?format=html")).Text);

    /// <summary>Of the first table whose caption starts so, with its header.</summary>
    public List<string[]> Rows(string caption) =>
        RowsOf(
            Tables.FirstOrDefault(table => CaptionOf(table) == caption)
                ?? Tables.First(table => CaptionOf(table).StartsWith(caption, StringComparison.Ordinal))
        );

    /// <summary>
    /// Each label of each table with its cells, whether they stand in a row or in a column. A caption counts once.
    /// </summary>
    public IEnumerable<(string Caption, string Label, string[] Cells)> Figures =>
        from table in Tables.DistinctBy(CaptionOf)
        from figure in FiguresOf(table)
        select (CaptionOf(table), figure.Label, figure.Cells);

    private IEnumerable<string> Tables => html.Split("<caption>").Skip(1).Select(table => table.Split("</table>")[0]);

    private static string CaptionOf(string table) => TextOf(table.Split("</caption>")[0]);

    private static IEnumerable<(string Label, string[] Cells)> FiguresOf(string table)
    {
        var rows = RowsOf(Unit().Replace(table, ""));
        if (!table.Contains("<thead"))
            return rows.Select(row => (row[0], row[1..2]));

        var isTransposed = rows[0][0].Length == 0;
        return isTransposed
            ? rows.Skip(1).Select(row => (row[0], row[2..]))
            : rows[0].Select((label, column) => (label, rows.Skip(1).Select(row => row[column]).ToArray()));
    }

    [GeneratedRegex("<span class=\"unit\">.*?</span>")]
    private static partial Regex Unit();

    private static List<string[]> RowsOf(string table)
    {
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
