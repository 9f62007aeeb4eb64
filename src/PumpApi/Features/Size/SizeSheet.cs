using PumpApi.Documents.Charts;
using PumpApi.Documents.Sheets;

namespace PumpApi.Features.Size;

internal static class SizeSheet
{
    public static Chapter Of(SizeResponse result)
    {
        var request = (LineSystemInput)result.Request;
        var system = result.Sizing.System;
        var chapter = Chapter.Open("Pump sizing", result.Pump.Tag, result);
        chapter.Add(
            new SideBySide(
                [DesignPoint(chapter, result), chapter.Energy(result.Energy)],
                [RatedPoint(chapter, result), Npsh(chapter, result), chapter.Motor(result.Motor)]
            ),
            chapter.Figures(
                "Relief valve and pulsation",
                (
                    "Least set pressure",
                    result.Relief?.LeastSetPressure,
                    "the greatest pressure plus 10%, or plus 1.75 bar"
                ),
                ("Set pressure", result.Relief?.SetPressure, null),
                ("Pressure at full relief", result.Relief?.FullFlowPressure, "at 1.1 times the set point"),
                ("Power at full relief", result.Relief?.AbsorbedPower, "it sizes the motor"),
                ("Peak pressure", result.Pulsation?.PeakPressure, "without resonance"),
                ("Dampener's gas volume", result.Pulsation?.DampenerVolume, "for ±5%, charged to 80%")
            ),
            chapter.ControlValves(result.Sizing.ControlValves),
            chapter.Warnings(),
            result.Flow.CubicMetersPerSecond > 0 ? new Picture(CurveOf(result), HeightInMillimeters: 115) : null
        );

        chapter.AddInputs(request, result.Conditions);
        chapter.AddLine(request.Suction, system.Suction);
        chapter.AddLine(request.Discharge, system.Discharge);
        var profile = new PressureProfile(system, result.Pump.Tag);
        chapter.Add(
            new Heading("Head, NPSH and power"),
            chapter.Heads(system),
            chapter.NpshWorking(result),
            PowerWorking(chapter, result),
            new Picture(
                PressureProfileChart.Draw(result.Pump.Tag, profile, result.AnswerUnits),
                HeightInMillimeters: 105
            ),
            new Heading("Methods"),
            SystemBlocks.Balance,
            SiteBlocks.LossMethods(result.Conditions)
        );
        return chapter;
    }

    private static FigureList? DesignPoint(Chapter chapter, SizeResponse result) =>
        chapter.Figures(
            "Design point",
            ("Liquid", ((SiteInput)result.Request).Fluid?.Label),
            ("Specific gravity", result.Fluid.SpecificGravity),
            ("Viscosity", result.Fluid.Viscosity),
            ("Flow", result.Flow),
            ("Total head", result.TotalHead),
            ("Differential pressure", result.DifferentialPressure),
            ("Suction pressure", result.SuctionAbsolutePressure),
            ("Discharge pressure", result.DischargeAbsolutePressure),
            ("Efficiency", result.Pump.Efficiency),
            ("Absorbed power", result.AbsorbedPower)
        );

    private static FigureList? RatedPoint(Chapter chapter, SizeResponse result) =>
        chapter.Figures(
            "Rated point",
            ("Flow", result.Rated?.Flow),
            ("Total head", result.Rated?.TotalHead),
            ("Absorbed power", result.Rated?.AbsorbedPower)
        );

    private static FigureList? Npsh(Chapter chapter, SizeResponse result) =>
        chapter.Figures(
            "NPSH",
            ("Available", result.Npsha),
            ("Available at the rated flow", result.Rated?.Npsha),
            ("Required", result.Pump.Npshr)
        );

    private static FigureList? PowerWorking(Chapter chapter, SizeResponse result) =>
        chapter.Figures(
            "Power",
            ("Differential pressure", result.DifferentialPressure, "ρg H"),
            ("Hydraulic power", result.HydraulicPower, "ρg Q H"),
            ("Flow on water", result.WaterEquivalent?.Flow, "Q / CQ"),
            ("Head on water", result.WaterEquivalent?.TotalHead, "H / CQ"),
            ("Efficiency factor", result.WaterEquivalent?.EfficiencyFactor, null),
            ("Efficiency on this liquid, η", result.Pump.Efficiency, null),
            ("Absorbed power", result.AbsorbedPower, "hydraulic power / η"),
            ("Temperature rise", result.TemperatureRise, "g H (1/η − 1) / c"),
            ("Specific speed", result.SpecificSpeed?.Metric, "N √Q / (H a stage)^0.75 in rpm, m³/s, m"),
            ("Specific speed, US", result.SpecificSpeed?.Us, "in rpm, gpm, ft"),
            ("Rated flow", result.Rated?.Flow, "Q plus its margin"),
            ("Rated head", result.Rated?.TotalHead, "the system's head there, plus its margin"),
            (
                "Required of the motor",
                result.Motor?.RequiredPower,
                $"{NameOfSizingPower(result)} power / transmission efficiency, plus the margin"
            ),
            ("Input power", result.Motor?.InputPower, "absorbed power / all drive efficiencies")
        );

    private static string NameOfSizingPower(SizeResponse result)
    {
        if (result.Relief?.AbsorbedPower?.Watts > (result.Rated?.AbsorbedPower ?? result.AbsorbedPower)?.Watts)
            return "full relief";

        return result.Rated is null ? "absorbed" : "rated";
    }

    private static string CurveOf(SizeResponse result)
    {
        var pump = result.Sizing.Basis.Pump;
        var rated = result.Sizing.Rated is { } point ? new HeadPoint(point.Flow, point.TotalHead) : (HeadPoint?)null;
        var last = Sampling.Farthest(result.Flow * 1.5, rated?.Flow * 1.1);
        var curve = CurveResult.Of(result.Sizing.Piping, SystemCurve.EvenFlows(default, last, 61), pump);
        return SystemCurveChart.Draw(
            result.Pump.Tag,
            [curve],
            CurvePointResult.Of(result.Sizing.Piping, result.Flow, pump),
            result.AnswerUnits,
            rated
        );
    }
}
