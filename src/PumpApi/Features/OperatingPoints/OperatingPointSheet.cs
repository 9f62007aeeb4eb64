using PumpApi.Documents.Charts;
using PumpApi.Documents.Sheets;

namespace PumpApi.Features.OperatingPoints;

internal static class OperatingPointSheet
{
    public static Chapter Of(OperatingPointResponse result)
    {
        var request = (PumpedLineInput)result.Request;
        var point = result.Point;
        var pumps = point
            .Station.Pumps.Select(
                (running, index) =>
                    new PumpColumn(running.Pump.Tag ?? $"{index + 1}", running, point.Duty?.Units[index])
            )
            .ToList();
        var chapter = Chapter.Open("Operating point", request.Pump?.Tag ?? point.Station.Pumps[0].Pump.Tag, result);
        var first = result.Pumps?.First();

        chapter.Add(
            new SideBySide(
                [Duty(chapter, result, request)],
                [
                    Points(chapter, point),
                    chapter.Figures("NPSH", ("Available", result.Npsha), ("Required", first?.Npshr)),
                    chapter.Motor(
                        first?.Motor,
                        caption: pumps is [{ Given.Count: 1 }] ? "Motor" : $"Motor of one unit of {pumps[0].Name}"
                    ),
                ]
            ),
            chapter.Warnings()
        );
        chapter.Add(
            point.Fire.Any(fire => fire is not null)
                ? chapter.FirePumps(point)
                :
                [
                    new Picture(
                        OperatingPointChart.Draw(result, mostHeight: result.Warnings.Count > 2 ? 660 : 760),
                        HeightInMillimeters: 125
                    ),
                ]
        );

        chapter.AddInputs(request, point.System.Conditions);
        chapter.Add(
            new Heading("Pumps"),
            request.HasDisplacementPumps
                ? DisplacementBlocks.Method
                : new Paragraph(
                    "With speed ratio s and impeller ratio t, a point of the curve moves to (s t Q, s² t² H). "
                        + "NPSHr at Q is s² NPSHr(Q / s). No curve is extended. Absorbed power is ρg Q H / η. A slowed "
                        + "motor keeps its torque, so its load is that power / s."
                ),
            chapter.MakersCurves(pumps.Select(pump => (pump.Name, pump.Given))),
            chapter.DisplacementCurves(pumps.Select(pump => (pump.Name, pump.Given)))
        );
        chapter.Add(
            pumps.Chunk(5).Select(some => chapter.Transposed("One unit of each", some, pump => pump.Name, Figures))
        );
        chapter.Add(chapter.ControlValves(point.Duty?.ControlValves), chapter.Energy(result.Energy));

        chapter.AddLine(request.Suction, point.Working.Suction);
        chapter.AddLine(request.Discharge, point.Working.Discharge);
        chapter.Add(
            chapter.Heads(point.Working),
            request.HasProfile && point.Duty is { } duty
                ? new Picture(
                    PressureProfileChart.Draw(
                        chapter.Tag is "" ? null : chapter.Tag,
                        new PressureProfile(duty.AsRun),
                        result.AnswerUnits
                    ),
                    HeightInMillimeters: 105
                )
                : null,
            new Heading("Methods"),
            SystemBlocks.Balance,
            SiteBlocks.LossMethods(point.System.Conditions)
        );
        return chapter;
    }

    private static Column<PumpColumn>[] Figures { get; } =
    [
        new("Units", pump => pump.Given.InstalledCount),
        new("Stages", pump => pump.Given.Stages),
        new("Interpolation of head", pump => pump.Given.Curve.Interpolation),
        new("Speed of the curve", pump => pump.Given.CurveSpeed),
        new("Frequency of the curve", pump => pump.Given.CurveFrequency),
        new("Speed", pump => pump.Given.Speed),
        new("Frequency", pump => pump.Given.Frequency),
        new("Speed ratio, s", pump => pump.Given.SpeedRatio),
        new("Impeller of the curve", pump => pump.Given.CurveImpeller),
        new("Impeller", pump => pump.Given.Impeller),
        new("Impeller ratio, t", pump => pump.Given.ImpellerRatio),
        new("Least flow, at the curve's speed", pump => pump.Given.MinFlow),
        new("Viscosity parameter, B", pump => pump.Running.Correction?.B),
        new("Flow factor, CQ", pump => pump.Running.Correction?.FlowFactor),
        new("Efficiency factor, Cη", pump => pump.Running.Correction?.EfficiencyFactor),
        new("Best efficiency flow, as run", pump => pump.Running.Curve.BestEfficiencyFlow),
        new("Flow", pump => pump.Unit?.Flow),
        new("Share of best efficiency flow", pump => pump.Unit?.BepRatio),
        new("Head", pump => pump.Unit?.Head),
        new("Efficiency, η", pump => pump.Unit?.Efficiency),
        new("Absorbed power", pump => pump.Unit?.AbsorbedPower),
        new("Greatest power on the curve", pump => pump.Unit?.MaxCurvePower),
        new("Temperature rise", pump => pump.Unit?.TemperatureRise),
        new("Least flow for its heat", pump => pump.Unit?.ThermalMinFlow),
        new("NPSHr", pump => pump.Unit?.Npshr),
        .. DisplacementBlocks.Figures<PumpColumn>(pump => pump.Unit is null ? null : PumpDuty.Of(pump.Unit)),
        new("Required of the motor", pump => pump.Unit?.Motor?.RequiredPower),
        new("Motor", pump => pump.Unit?.Motor?.Size?.Rating),
    ];

    private static FigureList? Duty(Chapter chapter, OperatingPointResponse result, PumpedLineInput request) =>
        chapter.Figures(
            "Duty",
            ("Status", StatusWords.WhyNoDuty(result.Status) ?? "ok"),
            ("Liquid", request.Fluid?.Label),
            (
                "Arrangement",
                result.Point.Station.Pumps is [{ Pump.Count: 1 }] ? null : result.Point.Station.Arrangement
            ),
            ("Adjusted by", request.Adjust),
            (
                "Units running",
                result.Pumps?.First() is { Running: { } running, Count: var all } ? $"{running} of {all}" : null
            ),
            (result.Point.Station.Pumps is [{ Pump.Count: 1 }] ? "Flow" : "Flow, all units", result.Flow),
            ("Total head", result.TotalHead),
            ("Of which the valve takes", result.ValveHead),
            ("Pumping level", result.Suction?.PumpingLevel),
            ("Supply pressure", result.Suction?.SupplyPressure),
            ("Suction pressure", result.SuctionAbsolutePressure),
            ("Discharge pressure", result.DischargeAbsolutePressure),
            ("Absorbed power, all units", result.AbsorbedPower),
            ("Specific energy", result.SpecificEnergy)
        );

    private static FigureList? Points(Chapter chapter, OperatingPoint point)
    {
        string? Shown(HeadPoint? at) => at is var (flow, head) ? $"{chapter.Show(flow)} at {chapter.Show(head)}" : null;
        return chapter.Figures(
            "What the system needs",
            ("Design point", Shown(point.DesignPoint)),
            ("Rated point", Shown(point.RatedPoint))
        );
    }

    private sealed record PumpColumn(string Name, RunningPump Running, UnitDuty? Unit)
    {
        public Pump Given => Running.Pump;
    }
}
