namespace PumpApi.Domain.Pumps;

/// <summary>
/// What every displacement pump shares, with a maker's curve or without: its relief valve, its pulsation, and
/// the checks of both.
/// </summary>
/// <param name="Valve">Null where no set point is stated.</param>
/// <param name="Reciprocating">Null for a rotary pump.</param>
/// <param name="PowerAgainst">What a unit absorbs at a difference of pressure, in pascals.</param>
internal sealed record Displacer(PumpRelief? Valve, Reciprocating? Reciprocating, Func<double, Power?> PowerAgainst)
{
    /// <summary>Its valve lets some of its flow back, and so holds the pressure at its set point.</summary>
    public bool IsRelieving { get; init; }

    /// <summary>Null where a pressure at the pump is not known.</summary>
    public ReliefDuty? ReliefOf(PumpPerformance pump, PumpSituation situation)
    {
        if (situation.InletPressure is not { } inlet || RunningPressureOf(pump, situation) is not { } running)
            return null;

        GaugePressure?[] pressures = [running, situation.Pulsation?.PeakPressure, situation.Start?.Outlet];
        var fullFlow = Valve?.FullFlowPressureAt(inlet);
        return new ReliefDuty(pressures.MaxBy(pressure => pressure?.Pascals).GetValueOrDefault())
        {
            SetPressure = Valve?.SetPressureAt(inlet),
            FullFlowPressure = fullFlow,
            AbsorbedPower = fullFlow is { } pressure ? PowerAgainst(pressure.Pascals - inlet.Pascals) : null,
        };
    }

    public void AddFindings(Findings findings, PumpAssessment pump, PumpSituation situation, PumpPaths paths)
    {
        if (pump.Relief is { } relief && RunningPressureOf(pump.Performance, situation) is { } running)
            findings.Add(CheckOfRelief(relief, running, paths));
        else if (!situation.KnowsNoDischarge)
            findings.Add(Check.Lacking(CheckKind.Relief, paths.Place, needs: null));

        if (Reciprocating is { } strokes && situation.IsInANetwork)
            AddForPulsationInANetwork(findings, strokes, paths.Place);
    }

    public Warning? WhyItCannotStart(RestedStart start, Liquid liquid, string path)
    {
        var inlet = GaugePressure.FromPascals(start.Outlet.Pascals - liquid.PressureOf(start.Head).Pascals);
        return Valve?.SetPressureAt(inlet) is { } set && set.Pascals.IsUnder(start.Outlet.Pascals)
            ? new Warning(
                WarningCode.CannotStart,
                $"{path}.{Valve.Field}",
                $"Its relief valve opens at {set}, and it takes {start.Outlet} to set this liquid moving after a rest."
            )
            : null;
    }

    private static GaugePressure? RunningPressureOf(PumpPerformance pump, PumpSituation situation) =>
        (situation.InletPressure, pump.Head) is ({ } inlet, { } head) ? pump.Liquid.Raised(inlet, head) : null;

    /// <summary>
    /// A network's solution is of mean flows, so neither the peak nor the acceleration head is known there.
    /// </summary>
    private static void AddForPulsationInANetwork(Findings findings, Reciprocating strokes, FieldPath place)
    {
        if (!strokes.HasSuctionDampener)
            findings.Add(Check.Lacking(CheckKind.Npsh, place, "dampeners"));

        var isDamped = strokes is { HasSuctionDampener: true, HasDischargeDampener: true };
        findings.Add(
            isDamped
                ? Check.WithoutFigures(CheckKind.Pulsation, place, warning: null)
                : Check.Lacking(CheckKind.Pulsation, place, "dampeners")
        );
    }

    private Check CheckOfRelief(ReliefDuty relief, GaugePressure running, PumpPaths paths)
    {
        if (Valve is null || relief.SetPressure is not { } set)
            return Check.Lacking(CheckKind.Relief, paths.Place, "reliefPressure");

        var path = $"{paths.Pump}.{Valve.Field}";
        var check = Check.AtLeast(CheckKind.Relief, paths.Place, set, relief.LeastSetPressure);
        if (IsRelieving)
            return check.With(
                new Warning(
                    WarningCode.ReliefValveOpen,
                    path,
                    $"The system needs more than the relief valve's {set}, so the valve is open, and returns flow to the inlet. Lower the speed or the losses."
                )
            );
        if (set.Pascals.IsUnder(running.Pascals))
            return check.With(
                new Warning(
                    WarningCode.ReliefValveOpen,
                    path,
                    $"The pump must give {running}, and its relief valve opens at {set}: this flow is never delivered. Set it to {relief.LeastSetPressure} or more."
                )
            );

        return check.IsMissed
            ? check.With(
                new Warning(
                    WarningCode.ReliefPressureLow,
                    path,
                    $"The relief valve is set to {set}, and the pump reaches {relief.GreatestPressure}. To stay tight it needs {relief.LeastSetPressure} or more."
                )
            )
            : check;
    }
}
