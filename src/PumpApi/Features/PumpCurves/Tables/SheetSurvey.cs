using System.IO.Compression;
using System.Xml;

namespace PumpApi.Features.PumpCurves.Tables;

/// <summary>
/// What ExcelDataReader does not tell of a worksheet in an .xlsx file: where its content ends, as against its
/// formatting, and which formulas were saved without a result.
/// </summary>
internal sealed class SheetSurvey
{
    public int Rows { get; private set; }

    public int Columns { get; private set; }

    /// <summary>Rows count from 1, and columns from 0.</summary>
    public HashSet<(int Row, int Column)> Uncalculated { get; } = [];

    /// <summary>By the worksheet's name. Empty for a package of another kind, such as .xlsb.</summary>
    public static Dictionary<string, SheetSurvey> OfAll(byte[] file, CancellationToken aborted)
    {
        using var archive = new ZipArchive(new MemoryStream(file));
        var parts = ElementsOf(archive.GetEntry("xl/_rels/workbook.xml.rels"), "Relationship", "Id", "Target");
        var sheets = ElementsOf(archive.GetEntry("xl/workbook.xml"), "sheet", "id", "name");

        Dictionary<string, SheetSurvey> surveys = [];
        foreach (var (id, name) in sheets)
        {
            var target = parts.GetValueOrDefault(id, "");
            if (archive.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}") is { } sheet)
                surveys[name] = Of(sheet, aborted);
        }

        return surveys;
    }

    /// <summary>One attribute of each such element, by another of its attributes.</summary>
    private static Dictionary<string, string> ElementsOf(
        ZipArchiveEntry? part,
        string element,
        string key,
        string value
    )
    {
        Dictionary<string, string> found = [];
        if (part is null)
            return found;

        using var stream = part.Open();
        using var xml = XmlReader.Create(stream);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == element)
                found[AttributeOf(xml, key)] = AttributeOf(xml, value);
        }

        return found;
    }

    /// <summary>In any namespace.</summary>
    private static string AttributeOf(XmlReader xml, string name)
    {
        for (var hasMore = xml.MoveToFirstAttribute(); hasMore; hasMore = xml.MoveToNextAttribute())
        {
            if (xml.LocalName == name)
                return xml.Value;
        }

        return "";
    }

    private static SheetSurvey Of(ZipArchiveEntry sheet, CancellationToken aborted)
    {
        var survey = new SheetSurvey();
        using var stream = sheet.Open();
        using var xml = XmlReader.Create(stream);
        var (row, column) = (0, -1);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                aborted.ThrowIfCancellationRequested();
                row = int.TryParse(xml.GetAttribute("r"), out var stated) ? stated : row + 1;
                column = -1;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = Letters.IndexOf(string.Concat((xml.GetAttribute("r") ?? "").TakeWhile(char.IsLetter)))
                    ?? column + 1;
                if (!xml.IsEmptyElement)
                    survey.AddCell(xml, row, column);
            }
        }

        return survey;
    }

    private void AddCell(XmlReader xml, int row, int column)
    {
        var mayBeEmptyText = xml.GetAttribute("t") == "str";
        var (hasFormula, hasValue) = (false, false);
        var depth = xml.Depth;
        var element = "";
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
                element = xml.LocalName;
            hasFormula |= element == "f";
            hasValue |= element != "f" && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA;
        }

        if (!hasFormula && !hasValue)
            return;
        Rows = Math.Max(Rows, row);
        Columns = Math.Max(Columns, column + 1);
        if (!hasValue && !mayBeEmptyText)
            Uncalculated.Add((row, column));
    }
}
