using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using static PumpApi.IntegrationTests.Features.PumpCurves.Tables;

namespace PumpApi.IntegrationTests.Features.PumpCurves;

public class PumpCurvesTests
{
    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("FUZZ_ROUNDS") ?? "300",
        CultureInfo.InvariantCulture
    );

    /// <summary>Each has 10 L/s at 20 m as its second point.</summary>
    [Theory]
    [InlineData("Q_m3h,H_m\n0,30\n36,20")]
    [InlineData("\"Q, l/s\";\"Total head, m\"\n10,0;20,0\n0;30,5")]
    [InlineData("Title\n\n\tCapacity\tTDH\tNotes\n\t(L/min)\t(m)\n\t0\t30\tshut off\n\t600\t20\nTested on water")]
    [InlineData("FlowRate,Head\n0,30 m\n10 l/s,20 m")]
    [InlineData("sep=;\nFlow in L/h;p [kPa]\n0;293,9\n36.000;195,936867")]
    [InlineData("Flow m3/d\tHead ft\n0\t98.4\n864\t65.6167979")]
    [InlineData("Flow l/min,Head m,P1 [kW],Overall efficiency,NPSHa\n0,30,1,n/a,x\n600,20,3,50,x")]
    [InlineData("Flow (l/s),Head (m),Efficiency Flow (l/s),Efficiency\n0,30,10,70\n20,10,25,60")]
    [InlineData("Q [l/s],H [m],Q [m3/h],NPSH3 [m]\n0,30,36,2\n20,10,,")]
    public async Task A_table_is_read_however_it_is_laid_out(string table)
    {
        var answer = await Send(table);

        Assert.True(answer.Status == 200, answer.Text);
        Assert.Equal(36, answer["pumps[0].curve[1].flow"], 1e-6);
        Assert.Equal(20, answer["pumps[0].curve[1].head"], 1e-6);
    }

    [Fact]
    public async Task Efficiencies_that_are_all_fractions_are_read_as_such_with_a_note()
    {
        var answer = await Send("Flow (l/s),Head (m),Efficiency\n0,30,0\n10,20,0.7");

        Assert.Equal(70, answer["pumps[0].curve[1].efficiency"], 1e-9);
        Assert.Equal("note", (string)answer.Warning("efficiencyAsFraction")["severity"]);
    }

    [Theory]
    [InlineData("Flow (gpm x 100),Head (m)\n0,30\n10,20", "column A", "has a factor")]
    [InlineData("Flow (l/wk),Head (m)\n0,30\n10,20", "column A", "is not known")]
    [InlineData("Flow (m),Head (m)\n0,30\n10,20", "column A", "no unit of volume flow")]
    [InlineData("Flow (l/s),Head (m),Head (ft)\n0,30,98\n10,20,72", "column C", "column B")]
    [InlineData("Flow (l/s),Head (m),Power\n0,30,1\n10,20,3", "column C", "powerUnit")]
    [InlineData("Flow (l/s)\tHead (m)\n0\t30\n1,500\t20", "row 3", "mark of thousands")]
    [InlineData("Flow (l/s),Head (m)\n0,30\n10,20,5", "row 3", "more numbers")]
    [InlineData("Flow (l/s),Head (m)\n0,30\n10,20\nI2,15", "row 4", "'I2'")]
    [InlineData("Flow (l/s),Head (m)\n0,30\n10,20\n10,25", "row 4", "row 3")]
    [InlineData("Flow (l/s),Head (m),Eff\n0,30,0\n10,20,170", "row 3", "efficiency")]
    [InlineData("Flow (l/s),Head (m),Note\n0,30\n10,20,\"open\n20,10\n", "row 3", "never closed")]
    [InlineData("Flow (l/s),Head (m)\n0,30", "row 2", "2 points")]
    [InlineData("0,30\n10,20", "row 1", "No row names")]
    public async Task A_doubt_is_refused_at_its_place(string table, string path, string words)
    {
        var answer = await Send(table);

        Assert.Equal([path], answer.Faults);
        Assert.Contains(words, answer.Text);
    }

    [Theory]
    [InlineData("Model,Impeller (mm),Q (l/s),H (m)\nA,200,0,30\n,,10,20\n,180,0,25\n,,9,16", "A 200 mm", "A 180 mm")]
    [InlineData("rpm,Q (l/s),H (m)\n1450,0,30\n1450,10,20\n2900,0,120\n2900,20,80", "Pump 1450 rpm", "Pump 2900 rpm")]
    [InlineData("Pump: A\nQ (l/s),H (m)\n0,30\n10,20\n\nPump,B\nSpeed,960\nQ (gpm),H (ft)\n0,30\n10,20", "A", "B")]
    public async Task Each_pump_gets_a_tag_of_its_own(string table, string first, string second) =>
        Assert.Equal([first, second], (await Send(table)).Json["pumps"].AsArray().Select(pump => (string)pump["tag"]));

    [Theory]
    [InlineData("two-pumps.xlsx")]
    [InlineData("two-pumps.xls")]
    public async Task A_workbook_has_a_pump_a_sheet(string file)
    {
        var answer = await Post("/pump-curves", FileOf(file), "application/octet-stream");

        Assert.Equal(72, answer["pumps[0].curve[2].efficiency"], 1e-9);
        Assert.Equal(240, answer["pumps[0].curveImpeller"]);
        Assert.Equal("S 150", (string)answer.Json.At("pumps[1].tag"));
        Assert.Contains("inputNotUsed", answer.Warnings);
    }

    [Fact]
    public async Task The_force_main_of_the_recipes_has_the_pump_of_the_file()
    {
        var read = await Post("/pump-curves", FileOf("maker.csv"), "text/csv");
        var duty = await Post(
            "/operating-point",
            Example("operating-point/pe-force-main").Body.Set("pumps", read.Json["pumps"].DeepClone())
        );

        Assert.Equal((await Example("operating-point/pe-force-main").Send())["flow"], duty["flow"], 1e-9);
    }

    [Fact]
    public async Task A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            using var entry = archive.CreateEntry("xl/worksheets/sheet1.xml").Open();
            entry.Write(new byte[65 << 20]);
        }

        Assert.Equal(413, (await Post("/pump-curves", packed.ToArray(), "application/zip")).Status);
    }

    [Fact]
    public async Task A_cell_stays_text_in_the_chart() =>
        Assert.Contains(
            "<script>",
            XElement.Parse((await Send("Model,Q l/s,H m\n<script>\u0001,0,30\n,10,20", "?format=svg")).Text).Value
        );

    [Theory]
    [InlineData("maker.csv")]
    [InlineData("two-pumps.xlsx")]
    [InlineData("two-pumps.xls")]
    public async Task A_file_with_bytes_changed_at_random_is_read_or_refused(string file)
    {
        var random = new Random(4);
        for (var round = 0; round < Rounds; round++)
        {
            var bytes = FileOf(file);
            for (var changes = random.Next(1, 4); changes > 0; changes--)
                bytes[random.Next(bytes.Length)] = random.GetItems<byte>([.. "09.,;\t\n\"-e%[( "u8, 0, 0xFF], 1)[0];
            var answer = await Post("/pump-curves", bytes, "text/csv");

            Assert.True(answer.Status is 200 or 400 or 413, $"{answer.Status} in round {round}");
        }
    }

    /// <summary>Tables put together at random from the cells that the reader treats specially.</summary>
    [Fact]
    public async Task A_table_of_any_shape_is_read_or_refused()
    {
        string[] names =
        [
            "Q",
            "Q (l/s)",
            "Flow gpm",
            "H",
            "H (m)",
            "Head 200 mm",
            "Head (ft)",
            "dP (bar)",
            "P",
            "P2 (kW)",
            "Eff",
            "NPSH",
            "Efficiency Flow",
            "System head",
            "Model",
            "ID",
            "Speed",
            "Impeller (mm)",
            "X",
            "Y",
            "m",
            "l/s",
            "required",
            "1450 rpm",
            "# units: m",
            "#",
            "Time",
            "",
            "",
            "",
        ];
        string[] values =
        [
            "0",
            "1",
            "5",
            "10",
            "20",
            "30",
            "0.5",
            "1.000",
            "500",
            "1450",
            "1e3",
            "-1",
            "2 m",
            "-",
            "#DIV/0!",
            "A",
            "",
            "",
        ];
        string[] options =
        [
            "flowUnit=l/s",
            "headUnit=m",
            "powerUnit=kW",
            "flow=A",
            "head=B",
            "head=B,C",
            "efficiency=C",
            "power=none",
            "pump=A",
            "rows=3-",
            "npshr=H",
        ];
        var random = new Random(7);
        for (var round = 0; round < 5 * Rounds; round++)
        {
            var width = random.Next(2, 7);
            var delimiter = random.GetItems([",", ";", " "], 1)[0];
            var rows = Enumerable
                .Range(0, random.Next(1, 8))
                .Select(row =>
                    Enumerable
                        .Range(0, width)
                        .Select(_ =>
                            random.GetItems(
                                random.Next(12)
                                < (
                                    row < 1 ? 10
                                    : row < 2 ? 4
                                    : 1
                                )
                                    ? names
                                    : values,
                                1
                            )[0]
                        )
                );
            var table = string.Join('\n', rows.Select(cells => string.Join(delimiter, cells)));
            var query = string.Join(
                '&',
                options.Where(_ => random.Next(4) == 0).DistinctBy(option => option.Split('=')[0])
            );

            var answer = await Send(table, $"?{query}");

            Assert.True(answer.Status is 200 or 400, $"{answer.Status} for ?{query}\n{table}");
        }
    }

    private static byte[] FileOf(string name) =>
        File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "examples", "pump-curves", name));
}
