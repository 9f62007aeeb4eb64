using System.IO.Compression;
using System.Xml.Linq;
using static PumpApi.IntegrationTests.Features.PumpCurves.Tables;

namespace PumpApi.IntegrationTests.Features.PumpCurves;

public class WorkbookTests
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    private static readonly string[] Formats = ["0.0%;[Red]-0.0%", "0.0\\%", "0\" ft\"", "0.0,", "#,##0.0"];

    private static readonly object[][] Curve =
    [
        ["Q (l/s)", "H (m)"],
        [0, 30],
        [10, 20],
    ];

    [Theory]
    [InlineData(0.58, "0.0%;[Red]-0.0%", "efficiency", 58)]
    [InlineData(58, "0.0\\%", "efficiency", 58)]
    [InlineData(0.9, "0.0\\%", "efficiency", 0.9)]
    [InlineData(10, "0\" ft\"", "npshr", 3.048)]
    [InlineData(2500, "0.0,", "npshr", 2.5)]
    [InlineData(2.5, "#,##0.0", "npshr", 2.5)]
    public async Task A_cell_is_what_it_shows(double number, string format, string figure, double expected)
    {
        var header = figure == "npshr" ? "NPSHr (m)" : "Efficiency";
        object[][] rows =
        [
            ["Q (l/s)", "H (m)", header],
            [0, 30],
            [10, 20, new Formatted(number, format)],
            [20, 5, figure == "npshr" ? 4 : 50],
        ];

        Assert.Equal(expected, (await Send("", new Sheet("A", rows)))[$"pumps[0].curve[1].{figure}"], 1e-9);
    }

    [Fact]
    public async Task A_hidden_sheet_is_passed_over_unless_it_is_named()
    {
        Sheet[] sheets = [new("Shown", Curve), new("Old", Curve) { IsHidden = true }];

        var answer = await Send("", sheets);

        Assert.Equal(["Shown"], TagsOf(answer));
        Assert.Contains("'Old': It is hidden", (string)answer.Warning("inputNotUsed")["message"]);
        Assert.Equal(["Old"], TagsOf(await Send("?sheet=old", sheets)));
        Assert.Contains("'Shown', 'Old'", FaultOf(await Send("?sheet=New", sheets), "sheet"));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public async Task A_formula_without_its_result_is_no_value_and_is_told(int column)
    {
        object[] last = [20, 5];
        last[column] = new Formula();

        var answer = await Send("", new Sheet("A", [.. Curve, last]));

        Assert.Equal(2, answer.Json.At("pumps[0].curve").AsArray().Count);
        Assert.Equal("row 4", (string)answer.Warning("inputNotUsed")["path"]);
    }

    [Fact]
    public async Task A_formula_that_gives_an_empty_text_is_an_empty_cell()
    {
        var answer = await Send(
            "",
            new Sheet("A", [.. Curve, [new Formula(GivesText: true), new Formula(GivesText: true)]])
        );

        Assert.Equal(2, answer.Json.At("pumps[0].curve").AsArray().Count);
        Assert.Empty(answer.Json["warnings"].AsArray());
    }

    [Fact]
    public async Task A_sheet_of_such_formulas_is_told_to_be_saved_again() =>
        Assert.Contains(
            "save it again",
            FaultOf(await Send("", new Sheet("A", [Curve[0], [0, new Formula()], [10, new Formula()]])), "row 1")
        );

    [Fact]
    public async Task Cells_that_are_only_formatted_count_for_nothing() =>
        Assert.Equal(
            20,
            (await Send("", new Sheet("A", Curve) { FormattedCell = ("XFD", 1_048_576) }))["pumps[0].curve[1].head"]
        );

    [Fact]
    public async Task A_merged_cell_stands_over_its_own_columns_and_no_others()
    {
        object[][] rows =
        [
            ["Q (l/s)", "Head (m)"],
            [null, "200 mm", "180 mm", "Test 4"],
            [0, 30, 25, 7],
            [10, 20, 16, 6],
        ];

        var answer = await Send("", new Sheet("A", rows) { Merged = "B1:C1" });

        Assert.Equal(["Pump 200 mm", "Pump 180 mm"], TagsOf(answer));
        Assert.Equal(180, answer["pumps[1].curveImpeller"]);
    }

    [Fact]
    public async Task Other_sheets_are_passed_over_but_may_name_the_one_pump()
    {
        var answer = await Send(
            "",
            new Sheet(
                "Log",
                [
                    ["Time", "Flow (l/s)", "Head (m)"],
                    ["08:00", 8, 22],
                    ["09:00", 9, 21],
                ]
            ),
            new Sheet("System", [Curve[0], [0, 5], [10, 15]]),
            new Sheet(
                "Plate",
                [
                    ["Model", "V3"],
                    ["Impeller", 200, "mm"],
                ]
            ),
            new Sheet("Curve", Curve)
        );

        Assert.Equal(["V3"], TagsOf(answer));
        Assert.Equal(200, answer["pumps[0].curveImpeller"]);
        Assert.Equal(3, answer.Warnings.Count());
    }

    [Fact]
    public async Task They_do_not_name_one_of_two() =>
        Assert.Equal(
            ["A", "B"],
            TagsOf(
                await Send(
                    "",
                    new Sheet(
                        "Plate",
                        [
                            ["Model", "V3"],
                        ]
                    ),
                    new Sheet("A", Curve),
                    new Sheet("B", Curve)
                )
            )
        );

    private static Task<Answer> Send(string query, params Sheet[] sheets)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            void Add(string path, XElement content)
            {
                using var part = archive.CreateEntry(path).Open();
                content.Save(part);
            }

            var entries = sheets.Select(
                (sheet, index) =>
                    new XElement(
                        Main + "sheet",
                        new XAttribute("name", sheet.Name),
                        new XAttribute("sheetId", index + 1),
                        new XAttribute("state", sheet.IsHidden ? "hidden" : "visible"),
                        new XAttribute(Links + "id", $"r{index}")
                    )
            );
            Add("xl/workbook.xml", new XElement(Main + "workbook", new XElement(Main + "sheets", entries)));
            var links = sheets.Select(
                (_, index) =>
                    new XElement(
                        Package + "Relationship",
                        new XAttribute("Id", $"r{index}"),
                        new XAttribute("Type", $"{Links}/worksheet"),
                        new XAttribute("Target", $"worksheets/{index}.xml")
                    )
            );
            Add("xl/_rels/workbook.xml.rels", new XElement(Package + "Relationships", links));
            Add("xl/styles.xml", Styles());
            foreach (var (index, sheet) in sheets.Index())
                Add($"xl/worksheets/{index}.xml", sheet.ToXml());
        }

        return Post($"/pump-curves{query}", file.ToArray(), "application/octet-stream");
    }

    /// <summary>Style 0 is plain, and the formats follow it.</summary>
    private static XElement Styles() =>
        new(
            Main + "styleSheet",
            new XElement(
                Main + "numFmts",
                Formats.Select(
                    (code, index) =>
                        new XElement(
                            Main + "numFmt",
                            new XAttribute("numFmtId", 164 + index),
                            new XAttribute("formatCode", code)
                        )
                )
            ),
            new XElement(
                Main + "cellXfs",
                Formats
                    .Select((_, index) => 164 + index)
                    .Prepend(0)
                    .Select(id => new XElement(
                        Main + "xf",
                        new XAttribute("numFmtId", id),
                        new XAttribute("applyNumberFormat", 1)
                    ))
            )
        );

    private sealed record Formatted(double Number, string Format);

    private sealed record Formula(bool GivesText = false);

    private sealed record Sheet(string Name, object[][] Rows)
    {
        public bool IsHidden { get; init; }

        public string Merged { get; init; }

        public (string Column, int Row)? FormattedCell { get; init; }

        public XElement ToXml() =>
            new(
                Main + "worksheet",
                new XElement(
                    Main + "sheetData",
                    Rows.Select(
                        (row, index) =>
                            RowOf(
                                index + 1,
                                row.Select((value, column) => CellOf($"{(char)('A' + column)}{index + 1}", value))
                            )
                    ),
                    FormattedCell is var (letters, number) ? RowOf(number, [CellOf($"{letters}{number}", null)]) : null
                ),
                Merged is null
                    ? null
                    : new XElement(Main + "mergeCells", new XElement(Main + "mergeCell", new XAttribute("ref", Merged)))
            );

        private static XElement RowOf(int number, IEnumerable<XElement> cells) =>
            new(Main + "row", new XAttribute("r", number), cells);

        private static XElement CellOf(string place, object value)
        {
            object[] content = value switch
            {
                null => [new XAttribute("s", 1)],
                string text =>
                [
                    new XAttribute("t", "inlineStr"),
                    new XElement(Main + "is", new XElement(Main + "t", text)),
                ],
                Formula { GivesText: true } =>
                [
                    new XAttribute("t", "str"),
                    new XElement(Main + "f", "T(A1)"),
                    new XElement(Main + "v"),
                ],
                Formula => [new XElement(Main + "f", "A1+1"), new XElement(Main + "v")],
                Formatted shown =>
                [
                    new XAttribute("s", 1 + Array.IndexOf(Formats, shown.Format)),
                    new XElement(Main + "v", shown.Number),
                ],
                _ => [new XElement(Main + "v", value)],
            };
            return new XElement(Main + "c", new XAttribute("r", place), content);
        }
    }
}
