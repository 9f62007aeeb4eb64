namespace PumpApi.Domain.Pumps;

/// <summary>Sets the NPSH that a pump is offered against what it requires.</summary>
internal static class NpshChecks
{
    /// <summary>NPSHa should exceed NPSHr by both this ratio and <see cref="AdvisedExcess"/>.</summary>
    private const double AdvisedRatio = 1.1;

    private static readonly Length AdvisedExcess = Length.FromMeters(0.6);

    public static bool IsShort(NpshSupply? supply, Length? required) =>
        supply is { } known && known.Available.Meters.IsUnder(required?.Meters ?? 0);

    public static void Add(Findings findings, PumpPerformance pump, PumpSituation situation, PumpPaths paths)
    {
        if (situation.Npsh is not { } supply)
        {
            var lacksVaporPressure = pump.Liquid.VaporPressure is null;
            findings.Add(
                Check.Lacking(CheckKind.Npsh, paths.Place, lacksVaporPressure ? "vaporPressure" : "elevation")
            );
            if (pump.NpshrField is not null && !situation.LacksInletHead)
                findings.Add(
                    WarningCode.NpshNotChecked,
                    "fluid.vaporPressure",
                    $"NPSH is not checked at {pump.Flow}: without a vapor pressure there is no NPSHa."
                );
            return;
        }

        var atDuty = CheckAt(supply, pump.Flow, pump, paths);
        findings.Add(atDuty);
        if (situation.Rated is { Npsh: { } ratedSupply, Flow: var ratedFlow })
        {
            var atRated = CheckAt(ratedSupply, ratedFlow, pump, paths);
            var saysTheSame = atRated.Warning?.Code == atDuty.Warning?.Code && atRated.Result == atDuty.Result;
            findings.Checks.Add(atRated);
            findings.AddIfAny(saysTheSame ? null : atRated.Warning);
        }

        if (pump is { NpshrField: not null, Npshr: null })
            findings.Add(
                WarningCode.NpshNotChecked,
                PathOfNpshr(pump, paths),
                $"The curve gives no NPSHr at {pump.Flow}, so the NPSHa of {supply.Available} is not shown to be enough."
            );
    }

    /// <summary>Without an NPSHr at this flow, the least that it can be may still show a shortage, but it cannot show a pass.</summary>
    private static Check CheckAt(NpshSupply supply, VolumeFlow flow, PumpPerformance pump, PumpPaths paths)
    {
        var check = Check.AtLeast(CheckKind.Npsh, paths.Place, supply.Available, pump.LeastNpshr.GetValueOrDefault());
        var warning = check.IsMissed ? Shortage(supply, flow, pump, paths) : LowMargin(supply, flow, pump, paths);
        return warning is null && pump.Npshr is null
            ? Check.Lacking(CheckKind.Npsh, paths.Place, "npshr")
            : check.With(warning);
    }

    private static Warning? LowMargin(NpshSupply supply, VolumeFlow flow, PumpPerformance pump, PumpPaths paths)
    {
        if (pump.LeastNpshr is not { } npshr)
            return null;

        var advised = Length.Max(npshr * AdvisedRatio, npshr + AdvisedExcess);
        if (supply.BeforeMargin.Meters.IsUnder(advised.Meters))
            return new(
                WarningCode.NpshMarginLow,
                PathOfNpshr(pump, paths),
                $"""
                NPSHa before the margin is {supply.BeforeMargin} at {flow}, under the {advised} that is advised for an
                NPSHr of {npshr}.
                """
            );
        return null;
    }

    private static Warning Shortage(NpshSupply supply, VolumeFlow flow, PumpPerformance pump, PumpPaths paths)
    {
        var path = supply.Available.Meters < 0 ? paths.Supply : PathOfNpshr(pump, paths);
        var required = pump.LeastNpshr.GetValueOrDefault();
        if (supply.BeforeMargin.Meters < 0)
            return new(
                WarningCode.NpshInsufficient,
                path,
                $"NPSHa is {supply.Available} at {flow}, under 0: the liquid boils before it reaches the pump."
            );
        if (supply.BeforeMargin.Meters.IsUnder(required.Meters))
            return new(
                WarningCode.NpshInsufficient,
                path,
                $"NPSHa is {supply.Available} at {flow}, and the pump requires at least {required}: it will cavitate."
            );

        var limit = pump.LeastNpshr is null ? "0" : (object)required;
        return new(
            WarningCode.NpshInsufficient,
            path,
            $"""
            At {flow}, NPSHa before the margin is {supply.BeforeMargin}. That leaves {supply.BeforeMargin - required}
            above {limit}, and the margin asked for is {supply.Margin}.
            """
        )
        {
            Severity = Severity.Caution,
        };
    }

    private static string PathOfNpshr(PumpPerformance pump, PumpPaths paths) => $"{paths.Pump}.{pump.NpshrField}";
}
