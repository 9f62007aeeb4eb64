using static PumpApi.IntegrationTests.Features.PumpCurves.Tables;

namespace PumpApi.IntegrationTests.Features.PumpCurves;

/// <summary>The ways in which a table's rows and columns make pumps.</summary>
public class ShapeTests
{
    private const string Units = "?flowUnit=l/s&headUnit=m";

    /// <summary>Each has 10 L/s at 20 m as its second point.</summary>
    [Theory]
    [InlineData("# units: flow l/s, head m\nflow,head\n0,30\n10,20")]
    [InlineData(
        "# Flow and head of pump 4, rated flow 150 gpm\n# Q in L/s; H in m\nQ,H\n0,30\n# measured again\n10,20"
    )]
    [InlineData("# Units: l/s, m\nQ,H\n0,30\n10,20")]
    [InlineData("# Q [l/s],H [m]\n0,30\n10,20")]
    [InlineData("# Q[l/s] H[m]\n0.0e+00 3.0e+01\n1.0e+01 2.0e+01")]
    [InlineData("Flow units,l/s\nHead units,m\nFlow,Head\n0,30\n10,20")]
    [InlineData("Q (l/s),Hp (m),HP per stage\n0,30,1\n10,20,2")]
    [InlineData("Q (l/s),H (m),Type\n0,30,tested\n10,20,tested\n12,16,scaled\n14,9,scaled")]
    [InlineData("Curve,Q (l/s),H (m)\npump,0,30\npump,10,20\nsystem,0,5\nsystem,12,25")]
    [InlineData("#,Q [l/s],H [m]\n1,0,30\n2,10,20")]
    [InlineData("Flow (l/s)   Total head (m)\n0            30\n10           20")]
    [InlineData("| Q (l/s) | H (m) |\n|---|:--|\n| 0 | 30 |\n| 10 | 20 |")]
    [InlineData("Q (l/s),H (m),Eff\n0,30,#DIV/0!\n#REF!,25,40\n10,20,#WERT!")]
    [InlineData("Q (l/s),H (m),Q (l/s),System head (m)\n0,30,0,5\n10,20,8,9")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,20\n\nQ (l/s),System head (m)\n0,5\n8,9")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,20\n\nSystem\nQ (l/s),H (m)\n0,5\n8,9")]
    [InlineData("Duty\nFlow (l/s),Head (m)\n8,22\n\nQ (l/s),H (m)\n0,30\n10,20")]
    [InlineData("ID,Q (l/s),H (m)\n1,0,30\n2,10,20")]
    [InlineData("Name,Q (l/s),H (m)\nshut-off,0,30\n,10,20\nBEP,15,12\n,18,5")]
    [InlineData("Q (l/s),H (m)\n20,8\n0,30\n15,14\n10,20")]
    [InlineData("Flow (l/s),0,10,20\nHead (m),30,20,8\nSystem head (m),5,9,20")]
    [InlineData("Head (m),30,20,8\nFlow (l/s),0,10,20")]
    [InlineData("Date,2026-03-01\nQ (l/s),H (m)\n0,30\n10,20")]
    public async Task One_pump_is_found(string table)
    {
        var answer = await Taken(table);

        Assert.Single(TagsOf(answer));
        Assert.Equal(36, answer["pumps[0].curve[1].flow"], 1e-9);
        Assert.Equal(20, answer["pumps[0].curve[1].head"], 1e-9);
    }

    /// <summary>The second pump of each has 10 L/s at 16 m as its second point.</summary>
    [Theory]
    [InlineData("Curve ID,Pump type,Q,H\nA1,wet,0,30\nA1,wet,12,20\nB1,dry,1,25\nB1,dry,10,16", "A1", "B1")]
    [InlineData("Name,Q,H\nA1,0,30\n,12,20\nB1,1,25\n,10,16", "A1", "B1")]
    [InlineData("Frequency (Hz),Q,H\n50,0,30\n50,12,20\n45,1,25\n45,10,16", "50 Hz", "45 Hz")]
    [InlineData("D (mm),Q,H\n200,0,30\n200,12,20\n180,1,25\n180,10,16", "200 mm", "180 mm")]
    [InlineData("Model,Stages,Q,H\nV,3,0,30\nV,3,12,20\nV,2,1,25\nV,2,10,16", "V 3", "V 2")]
    [InlineData("Q,H\n1450 rpm\n0,30\n12,20\n1300 rpm\n1,25\n10,16", "Pump 1450 rpm", "Pump 1300 rpm")]
    [InlineData("Q,Head,\n,200 mm,180 mm\n0,30,25\n10,20,16", "Pump 200 mm", "Pump 180 mm")]
    [InlineData("Q,Head,\n,Ø200,Ø180\n0,30,25\n10,20,16", "Ø200", "Ø180")]
    [InlineData("Q,Head,\n,200,180\n0,30,25\n10,20,16", "200", "180")]
    [InlineData("Q,H_1450rpm,H_1300rpm\n0,30,25\n10,20,16", "Pump 1450 rpm", "Pump 1300 rpm")]
    [InlineData("Old,,New,\nQ,H,Q,H\n0,30,1,25\n12,20,10,16", "Old", "New")]
    [InlineData("Pump A,,Pump B,\nX,Y,X,Y\n0,30,1,25\n12,20,10,16\n14,15,,", "Pump A", "Pump B")]
    [InlineData("200mm,,70%,,180mm,\nX,Y,X,Y,X,Y\n0,30,5,28,1,25\n12,20,6,20,10,16", "Pump 200 mm", "Pump 180 mm")]
    [InlineData("Model,kW,Q,0,10,15\nV3,4,H,30,20,12\nV2,3,,25,16,-", "V3", "V2")]
    [InlineData(",,m3/h,0,36,54\nType,kW,l/min,0,600,900\nV3,4,H (m),30,20,12\nV2,3,,25,16,9", "V3", "V2")]
    [InlineData("Model,kW,Flow (l/s),,\n,,0,10,15\nV3,4,30,20,12\nV2,3,25,16,9", "V3", "V2")]
    [InlineData("Total head (m),8,16,20\nV3,20,15,10\nV2,14,10,2", "V3", "V2")]
    public async Task Two_pumps_are_told_apart(string table, string first, string second)
    {
        var answer = await Taken(table, Units);

        Assert.Equal([first, second], TagsOf(answer));
        Assert.Equal(36, answer["pumps[1].curve[1].flow"], 1e-9);
        Assert.Equal(16, answer["pumps[1].curve[1].head"], 1e-9);
    }

    /// <summary>The first pump of each has 60% at 10 L/s, and the second 50%.</summary>
    [Theory]
    [InlineData("Q,H 200 mm,H 180 mm,Eff 180 mm,Eff 200 mm\n0,30,25,0,0\n10,20,16,50,60")]
    [InlineData("Q,H 200 mm,Eff,H 180 mm,Eff\n0,30,0,25,0\n10,20,60,16,50")]
    [InlineData("Old,,,New,,\nQ,H,Eff,Q,H,Eff\n0,30,0,1,25,8\n10,20,60,10,16,50")]
    [InlineData(
        "Pump A,,Pump B,,Pump B efficiency,,Pump A efficiency,\nX,Y,X,Y,X,Y,X,Y\n0,30,0,25,10,50,10,60\n20,10,20,5,15,45,15,55"
    )]
    [InlineData("Model,Q,0,10,20\nV3,H,30,20,8\n,Eff,0,0.6,0.5\nV2,H,25,16,5\n,Eff,0,50,40")]
    public async Task Each_figure_goes_with_its_own_head(string table)
    {
        var answer = await Taken(table, Units);

        Assert.Equal(60, answer["pumps[0].curve[1].efficiency"], 1e-9);
        Assert.Equal(50, answer["pumps[1].curve[1].efficiency"], 1e-9);
    }

    [Fact]
    public async Task A_figure_that_may_be_of_either_head_is_left_out_with_a_warning()
    {
        var answer = await Taken("Q,H 200 mm,H 180 mm,Eff\n0,30,25,0\n10,20,16,50", Units);

        Assert.Equal("column D", (string)answer.Warning("inputNotUsed")["path"]);
        Assert.Equal("ignored", answer.TextAt("columns[3].readAs"));
    }

    [Fact]
    public async Task A_digitizers_series_of_one_pump_keep_their_own_flows()
    {
        var answer = await Taken(
            "Head (m),,NPSHr (ft),,System curve,\nX,Y,X,Y,X,Y\n0,30,10,10,0,5\n20,10,15,12,20,25",
            "?flowUnit=l/s"
        );

        Assert.Equal(["Pump"], TagsOf(answer));
        Assert.Equal(20, answer["pumps[0].curve[1].head"], 1e-9);
        Assert.Equal(3.048, answer["pumps[0].curve[1].npshr"], 1e-9);
    }

    [Fact]
    public async Task The_speeds_of_a_test_are_one_curve()
    {
        var answer = await Taken("Q,H,Speed (rpm)\n0,30,1490\n10,25,1475\n20,12,1460\n1,120,2950\n30,60,2910", Units);

        Assert.Equal(1475, answer["pumps[0].curveSpeed"], 1e-9);
        Assert.Equal(2950, answer["pumps[1].curveSpeed"], 1e-9);
        Assert.Equal(["inputNotUsed", "inputNotUsed"], answer.Warnings);
    }

    [Fact]
    public async Task A_power_that_never_changes_is_the_motors_unless_the_caller_names_it()
    {
        const string Table = "Q,H,Power (kW)\n0,30,5.5\n10,25,5.5\n20,12,5.5";

        Assert.Contains("motor's rating", (await Taken(Table, Units)).TextAt("warnings[0].message"));
        Assert.Null((await Taken(Table, Units)).Json.At("pumps[0].curve[1]")["power"]);
        Assert.Equal(5.5, (await Taken(Table, $"{Units}&power=C"))["pumps[0].curve[1].power"]);
    }

    [Fact]
    public async Task Comments_may_name_the_pump()
    {
        var answer = await Taken("# Model: V3\n# Speed: 2900 rpm\nQ,H\n0,30\n10,20", Units);

        Assert.Equal(["V3"], TagsOf(answer));
        Assert.Equal(2900, answer["pumps[0].curveSpeed"]);
    }

    [Theory]
    [InlineData("Q\tH\n0\t30\n500\t28\n1.000\t24")]
    [InlineData("Q;H\n0;30\n500;28\n1.000;24")]
    [InlineData("Q\tH\n1,000\t24\n500\t28\n0\t30")]
    public async Task A_thousand_is_not_one(string table) =>
        Assert.Equal(1000, (await Taken(table, "?flowUnit=m3/h&headUnit=m"))["pumps[0].curve[2].flow"]);

    [Fact]
    public async Task Three_decimals_at_the_end_of_a_fall_are_decimals() =>
        Assert.Equal(1.125, (await Taken("Q,H\n0,60\n10,45\n20,1.125", Units))["pumps[0].curve[2].head"]);

    /// <summary>10 L/s at 20 m take 1.96 kW, so 6 kW is 33%.</summary>
    [Fact]
    public async Task A_warning_names_the_row_that_it_means()
    {
        var answer = await Taken("Q,H,Eff,P2 (kW)\n0,30,0,2\n5,27,53,2.5\n10,20,65,6", Units);

        Assert.Equal("row 4", (string)answer.Warning("curveInconsistent")["path"]);
    }

    [Fact]
    public async Task A_fault_in_a_figure_with_its_own_flows_names_that_figures_row()
    {
        var answer = await Send("Q,H,Q,Eff\n0,30,10,170\n10,20,15,60\n20,5,,", Units);

        Assert.Contains("?efficiency=none", FaultOf(answer, "row 2"));
    }
}
