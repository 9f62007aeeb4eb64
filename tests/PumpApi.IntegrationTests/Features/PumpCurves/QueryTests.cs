using static PumpApi.IntegrationTests.Features.PumpCurves.Tables;

namespace PumpApi.IntegrationTests.Features.PumpCurves;

/// <summary>A refusal gives the query that settles it, and that query reads the table.</summary>
public class QueryTests
{
    /// <summary>Read with its query, each has 10 L/s at 20 m as its second point.</summary>
    [Theory]
    [InlineData("Q_lps,H_test_m,H_model_m\n0,30,30.5\n10,20.4,20", "column C", "?head=H_model_m", "?head=H_model_m")]
    [InlineData("Flow (l/s),Flow 2 (l/s),H (m)\n0,0,30\n11,10,20", "column B", "?flow=B", "?flow=b")]
    [InlineData("Q (l/s),H (m),Eff 1,Eff 2\n0,30,0,0\n10,20,60,65", "column D", "?efficiency=none", "?efficiency=none")]
    [InlineData("0, 30\n10, 20", "row 1", "?flow=A&head=B", "?flow=A&head=B&flowUnit=l/s&headUnit=m")]
    [InlineData("0,0; 30\n10,0; 20", "row 1", "flowUnit= and headUnit=", "?flow=A&head=B&flowUnit=l/s&headUnit=m")]
    [InlineData("Q (l/s),200 mm,180 mm\n0,30,25\n10,20,16", "row 1", "?head=B,C", "?head=B,C&headUnit=m")]
    [InlineData("Discharge,Head\n0,30\n10,20", null, null, "?flowUnit=l/s&headUnit=m")]
    [InlineData("Speed,Q (l/s),H (m)\n0.8,0,30\n0.8,10,20", "column A", "?pump=Speed", "?pump=Speed")]
    [InlineData("0 30\n10 20", "row 1", "?flow=A&head=B", "?flow=A&head=B&flowUnit=l/s&headUnit=m")]
    [InlineData("流量 (l/s),扬程 (m)\n0,30\n10,20", "row 1", "?head=B", "?head=B")]
    [InlineData("Debiet,Opvoerhoogte\nl/s,m\n0,30\n10,20", null, null, "?flow=debiet&head=Opvoerhoogte")]
    [InlineData("Q (l/s),Lift (m),Amps\n0,30,4\n10,20,5", "row 1", "B 'Lift (m)'", "?head=Lift")]
    [InlineData("Q (l/s),Static head (m)\n0,30\n10,20", "row 1", "in B is not the pump's total head", "?head=B")]
    [InlineData("Q (l/s x 10),H (m)\n0,30\n1,20", "column A", "?flow=A&flowUnit=", "?flow=A&flowUnit=10 l/s")]
    [InlineData("Q (sekundenliter),H (m)\n0,30\n10,20", "column A", "?flowUnit=", "?flowUnit=l/s")]
    [InlineData("Q (l/s),H (m),Power\n0,30,2\n10,20,3", "column C", "?power=none", "?power=none")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,20\n20,9\n5,50\n15,44\n25,30", "row 5", "?rows=2-4", "?rows=2-4")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,25\n10,20\n20,9", "row 4", "?rows=", "?rows=2,4-")]
    [InlineData("V,Q (l/s),H (m)\n48,0,30\n48,10,20\n72,0,50\n72,15,35", "row 4", "?pump=", "?pump=V")]
    [InlineData("Q (l/s)\tH (m)\n0\t30\n10,000\t20", "row 3", "?decimalMark=comma", "?decimalMark=comma")]
    [InlineData("Q (l/s),H (m)\n0,5\n10,20", "row 2", "?head=", "?head=B")]
    public async Task The_caller_can_say_how_to_read_it(string table, string path, string hint, string query)
    {
        var answer = await Taken(table, query);

        Assert.Equal(36, answer["pumps[0].curve[1].flow"], 1e-9);
        Assert.Equal(20, answer["pumps[0].curve[1].head"], 1e-9);
        if (path is not null)
            Assert.Contains(hint, FaultOf(await Send(table), path));
    }

    [Theory]
    [InlineData("Q (l/s),H (m)\n0,0.075\n5,0.075\n10,0.075", "?head=B", "row 2", "the same at every flow")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,27\n30,18\n4,52\n6,50", "?pump=none", "row 5", "another curve")]
    [InlineData("Q (l/s)\tH (m)\n0\t30\n500\t28.5\n1.000\t24", "", "row 4", "mark of thousands")]
    [InlineData("Q (l/s),H (m),Q (l/s),H (m)\n0,30,1,30\n10,20,12,20", "", "column D", "?head=B,D")]
    [InlineData("Q (l/s),Head (m),\n,measured,expected\n0,30,31\n10,20,21", "", "column C", "column B")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,20", "?head=Lift", "head", "A 'Q (l/s)', B 'H (m)'")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,20", "?head=B&npshr=B", "npshr", "already named")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,20", "?head=none", "head", "needs its heads")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,20", "?rows=two", "rows", "2-8,10")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,20", "?flowUnit=bar", "flowUnit", "m3/h")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,20", "?rows=4-2", "rows", "2-8,10")]
    [InlineData("Q (l/s),H (m)\n0,30\n10,20", "?sheet=One", "sheet", "is text")]
    [InlineData("Model,Q l/s,0,10,15\nV3,H,30,20,12", "", "row 2", "?headUnit=")]
    public async Task What_stays_in_doubt_is_refused(string table, string query, string path, string words) =>
        Assert.Contains(words, FaultOf(await Send(table, query), path));

    [Theory]
    [InlineData("Model,Q (l/s),H (m)\n", "P#,0,30\nP#,9,20\n", 2001, "limit of 2000")]
    [InlineData("", "Q (l/s),H (m)\n0,30\n9,20\n", 2001, "limit of 2000")]
    [InlineData("Model,Q l/s,0,5,9\n", "P#,H m,30,25,20\n", 2001, "limit of 2000")]
    [InlineData("Q (l/s)", ",H (m)", 1000, "more than 1000 figures")]
    [InlineData("Q,H\n", ",,,,,,,,,\n", 200_000, "2000000 cells")]
    public async Task A_table_past_a_limit_is_refused(string start, string repeated, int count, string words)
    {
        var table =
            start + string.Concat(Enumerable.Range(0, count).Select(number => repeated.Replace("#", $"{number}")));

        Assert.Contains(words, (await Send(table)).Text);
    }

    [Fact]
    public async Task A_catalogues_pumps_may_be_named_by_another_column()
    {
        const string Table = "Model,Code,Q l/s,0,5,9\nV3,a-1,H m,30,25,20\nV2,a-2,,20,15,9";

        Assert.Equal(["a-1", "a-2"], TagsOf(await Taken(Table, "?pump=Code")));
        Assert.Contains("B 'Code'", FaultOf(await Send(Table, "?pump=Name"), "pump"));
    }

    [Fact]
    public async Task Several_heads_are_a_pump_each()
    {
        var answer = await Taken("x,Curve1,Curve2\n0,30,25\n10,20,16", "?flow=x&head=Curve1,C&flowUnit=l/s&headUnit=m");

        Assert.Equal(["Curve1", "Curve2"], TagsOf(answer));
        Assert.Equal(16, answer["pumps[1].curve[1].head"]);
    }

    [Fact]
    public async Task A_chosen_head_takes_its_own_flow_and_efficiency()
    {
        var answer = await Taken(
            "Q,H,Eff,Q,H,Eff\n0,30,0,1,25,8\n12,20,60,10,16,50",
            "?head=E&flowUnit=l/s&headUnit=m"
        );

        Assert.Equal(36, answer["pumps[0].curve[1].flow"], 1e-9);
        Assert.Equal(50, answer["pumps[0].curve[1].efficiency"], 1e-9);
    }

    [Fact]
    public async Task A_unit_that_no_column_needs_is_said_to_be_unused()
    {
        var answer = await Taken("Q (l/s),H (m)\n0,30\n10,20", "?headUnit=ft");

        Assert.Equal(20, answer["pumps[0].curve[1].head"]);
        Assert.Equal("headUnit", (string)answer.Warning("inputNotUsed")["path"]);
    }

    [Theory]
    [InlineData("koi8-r", "text/csv; charset=koi8-r", "Подача, л/с;Напор, м")]
    [InlineData("windows-1251", "text/csv", "Подача, л/с;Напор, м")]
    [InlineData("ibm850", "text/csv", "Förderstrom [l/s];Förderhöhe [m]")]
    [InlineData("macintosh", "text/csv", "Débit (l/s);Förderhöhe [m]")]
    [InlineData("utf-16le", "text/csv; charset=utf-16", "Débit (l/s);Hauteur (m)")]
    [InlineData("utf-16be", "text/csv; charset=utf-16", "Débit (l/s);Hauteur (m)")]
    [InlineData("utf-8", "text/csv; charset=ISO-8859-1", "Débit (l/s);Förderhöhe [m]")]
    [InlineData("windows-1252", "text/csv; charset=utf-8", "Débit (l/s);Förderhöhe [m]")]
    public async Task The_charset_is_honoured_or_found_from_the_words(string encoding, string type, string header)
    {
        var coder = System.Text.CodePagesEncodingProvider.Instance.GetEncoding(encoding)
            ?? System.Text.Encoding.GetEncoding(encoding);

        var answer = await Post("/pump-curves", coder.GetBytes($"{header}\n0;30\n10;20"), type);

        Assert.Equal(header.Split(';')[1], answer.TextAt("columns[1].header"));
    }

    [Fact]
    public async Task An_unknown_charset_gets_415() =>
        Assert.Equal(415, (await Post("/pump-curves", "Q,H"u8.ToArray(), "text/csv; charset=klingon")).Status);
}
