using static PumpApi.IntegrationTests.Features.PumpCurves.Tables;

namespace PumpApi.IntegrationTests.Features.PumpCurves;

public class HeaderTests
{
    /// <summary>The rows are 0, 30, 0, 2 and 10, 20, 65, 3: L/s, m, percent and kW.</summary>
    [Theory]
    [InlineData("Volumenstrom in l/s;Förderhöhe in m;Pumpenwirkungsgrad;Wellenleistung in kW")]
    [InlineData("Foerderstrom [l/s];Foerderhoehe [m];eta [%];P2 in kW")]
    [InlineData("Débit (l/s);Hauteur manométrique totale (m);Rendement (%);Puissance absorbée (kW)")]
    [InlineData("Caudal (lps);Carga (metros);Eficiencia;Potencia al eje (kW)")]
    [InlineData("Vazao (L/s);Altura manométrica (m);Rendimento (%);Potência (kW)")]
    [InlineData("Portata [l/s];Prevalenza [m];Rendimento [%];Potenza [kW]")]
    [InlineData("Подача, л/с;Напор, м;КПД, %;Мощность на валу, кВт")]
    [InlineData("Q, л/с;Н, м;η;N, кВт")]
    [InlineData("qlps;headm;effpct;powerkw")]
    [InlineData("flow_rate_l_s;Htotal_m;pump_eff;shaft_kW")]
    [InlineData("Discharge (L/s);Effective head (m);Efficiency;Brake power (kW)")]
    [InlineData("FlowLPS;TotalHead_m;EtaPump;PumpPower_kW")]
    [InlineData("l/s;m;Eff;P [kW]")]
    [InlineData("Q (l/s);Hm (m);η (-);Pump BHP (kW)")]
    [InlineData("Q (l/s);ΔH (m);Hydraulic efficiency;Motor shaft power (kW)")]
    [InlineData("Q1 (l/s);Head at rated speed (m);Efficiency (0-100);P_2 (kW)")]
    public async Task Each_figure_is_known_by_its_usual_names(string header)
    {
        var answer = await Taken($"{header}\n0;30;0;2\n10;20;65;3");

        Assert.Equal(36, answer["pumps[0].curve[1].flow"], 1e-9);
        Assert.Equal(20, answer["pumps[0].curve[1].head"], 1e-9);
        Assert.Equal(65, answer["pumps[0].curve[1].efficiency"], 1e-9);
        Assert.Equal(3, answer["pumps[0].curve[1].power"], 1e-9);
    }

    [Theory]
    [InlineData("Elevation Head He [m]")]
    [InlineData("Vel_Head [m]")]
    [InlineData("Static head (m)")]
    [InlineData("Suction head (m)")]
    [InlineData("Headloss (m)")]
    [InlineData("System head (m)")]
    [InlineData("Required head (m)")]
    [InlineData("H_s (m)")]
    [InlineData("Hf (m)")]
    [InlineData("H_in (m)")]
    [InlineData("Hgeo (m)")]
    [InlineData("Head error (m)")]
    [InlineData("Perte de charge (m)")]
    [InlineData("Pérdida de carga (m)")]
    [InlineData("Altura estática (m)")]
    [InlineData("Anlagenförderhöhe (m)")]
    [InlineData("Потери напора (м)")]
    [InlineData("Outlet Pressure Pout [kPa]")]
    [InlineData("Discharge pressure (bar)")]
    [InlineData("P2 (bar)")]
    [InlineData("P_in")]
    [InlineData("Pressure drop (kPa)")]
    [InlineData("Time (h)")]
    [InlineData("Duration h")]
    public async Task A_look_alike_is_not_the_pumps_head(string header)
    {
        var answer = await Send($"Flow (l/s);{header}\n0;30\n10;20", "?headUnit=m");

        Assert.Contains("No column is named as the pump's head", FaultOf(answer, "row 1"));
    }

    [Theory]
    [InlineData("P_in (kW)")]
    [InlineData("P_in_kW")]
    [InlineData("Pin (W)")]
    [InlineData("P_hyd (kW)")]
    [InlineData("Ph (kW)")]
    [InlineData("P_e (kW)")]
    [InlineData("P_out (kW)")]
    [InlineData("Power In (kW)")]
    [InlineData("Power consumption (kW)")]
    [InlineData("Water horsepower (hp)")]
    [InlineData("Rated power (kW)")]
    [InlineData("Leistungsaufnahme (kW)")]
    [InlineData("Potencia hidráulica (kW)")]
    [InlineData("Power factor")]
    [InlineData("P_Current")]
    [InlineData("Gesamtwirkungsgrad")]
    [InlineData("Wire to water efficiency")]
    [InlineData("Electrical efficiency")]
    [InlineData("Max efficiency")]
    [InlineData("eta_m")]
    [InlineData("NPSH available (m)")]
    [InlineData("NPSHdisp (m)")]
    [InlineData("NPSH_a (m)")]
    [InlineData("NPSHr margin (m)")]
    [InlineData("Velocidad (m/s)")]
    [InlineData("Flow velocity (m/s)")]
    [InlineData("Motor speed (rpm)")]
    [InlineData("Specific speed")]
    [InlineData("Mass flow (kg/s)")]
    [InlineData("Capacity (kW)")]
    [InlineData("Discharge (l/s)")]
    public async Task A_look_alike_is_ignored_beside_the_curve(string header)
    {
        var answer = await Taken($"Flow (l/s);Head (m);{header}\n0;30;4\n10;20;5");

        Assert.Equal("ignored", answer.TextAt("columns[2].readAs"));
        Assert.Equal(["flow", "head"], answer.Json.At("pumps[0].curve[1]").AsObject().Select(figure => figure.Key));
    }

    [Theory]
    [InlineData("Power (kW);Shaft power (kW)", "power")]
    [InlineData("Efficiency;Pump efficiency", "efficiency")]
    [InlineData("Hydraulic efficiency;Efficiency", "efficiency")]
    [InlineData("NPSH (m);NPSH required (m)", "npshr")]
    [InlineData("NPSHd (m);NPSHreq (m)", "npshr")]
    public async Task Of_two_of_a_kind_the_more_exact_name_is_taken(string headers, string figure) =>
        Assert.Equal(
            5,
            (await Taken($"Q (l/s);H (m);{headers}\n0;30\n10;20;4;5"))[$"pumps[0].curve[1].{figure}"],
            1e-9
        );

    [Theory]
    [InlineData("Suction head (m);Discharge head (m)")]
    [InlineData("Inlet pressure (bar);Pressure (bar)")]
    public async Task What_one_gauge_shows_is_no_head_where_the_other_is_listed(string headers) =>
        Assert.Contains(
            "is not the pump's total head",
            FaultOf(await Send($"Q (l/s);{headers}\n0;2;30\n10;1;20"), "row 1")
        );

    [Fact]
    public async Task A_bare_P_beside_a_head_is_the_power() =>
        Assert.Equal(
            3,
            (await Taken("Q,H,P\n0,30,2\n10,20,3", "?flowUnit=l/s&headUnit=m&powerUnit=kW"))["pumps[0].curve[1].power"]
        );

    [Fact]
    public async Task An_impeller_in_a_header_is_not_its_unit()
    {
        var answer = await Taken("Q (l/s),Head 200 mm at 1450 rpm\n0,30\n10,20", "?headUnit=m");

        Assert.Equal(20, answer["pumps[0].curve[1].head"]);
        Assert.Equal(200, answer["pumps[0].curveImpeller"]);
        Assert.Equal(1450, answer["pumps[0].curveSpeed"]);
    }

    /// <summary>Each has 36 m³/h at 20 m and 65% as its second point.</summary>
    [Theory]
    [InlineData("Q (l/s),Q (m3/h),H (m),Eff\n0,0,30,0\n10,36,20,65")]
    [InlineData("Q (gpm),H (ft),Q (m3/h),H (m),Eff\n0,98,0,30,0\n159,66,36,20,65")]
    [InlineData("Q (m3/h),dP (bar),H (m),Eff\n0,3.0,30,0\n36,2.0,20,65")]
    [InlineData("Q (m3/h),H (m),eta,Efficiency (%)\n0,30,0,0\n36,20,0.65,65")]
    [InlineData("Q (m3/h),H (m),Eff,Q (gpm)\n0,30,0,0\n36,20,65,158.5")]
    [InlineData("Flow,,Head,,Eff\nl/s,m3/h,ft,m,%\n0,0,98.4,30,0\n10,36,65.6,20,65")]
    [InlineData("Q (m3/h),H (m),TDH (m),Eff,Efficiency class\n0,30,,0,B\n36,20,,65,A")]
    public async Task One_figure_in_two_units_is_one(string table)
    {
        var answer = await Taken(table);

        Assert.Single(TagsOf(answer));
        Assert.Equal(36, answer["pumps[0].curve[1].flow"], 1e-9);
        Assert.Equal(20, answer["pumps[0].curve[1].head"], 1e-9);
        Assert.Equal(65, answer["pumps[0].curve[1].efficiency"], 1e-9);
        Assert.DoesNotContain("efficiencyAsFraction", answer.Warnings);
    }

    [Theory]
    [InlineData("Q (l/s),Head (m),Power (kW),,NPSH (m),\n,,P1,P2,available,required\n0,30,3,2,9,1\n10,20,4,3,8,2")]
    [InlineData(
        ",,Power,,NPSH,\nFlow,Head,input,shaft,available,required\nl/s,m,kW,kW,m,m\n0,30,3,2,9,1\n10,20,4,3,8,2"
    )]
    [InlineData(
        ",,Motor,Shaft,System,Pump\nQ (l/s),H (m),Power (kW),Power (kW),NPSH (m),NPSHr (m)\n0,30,3,2,9,1\n10,20,4,3,8,2"
    )]
    public async Task A_name_stands_over_each_of_its_columns(string table)
    {
        var answer = await Taken(table);

        Assert.Equal(3, answer["pumps[0].curve[1].power"], 1e-9);
        Assert.Equal(2, answer["pumps[0].curve[1].npshr"], 1e-9);
    }
}
