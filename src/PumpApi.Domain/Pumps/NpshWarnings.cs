namespace PumpApi.Domain.Pumps;

/// <summary>Sets the NPSH that a pump is offered against what it requires.</summary>
internal static class NpshWarnings
{
    /// <summary>NPSHa should exceed NPSHr by both this ratio and <see cref="AdvisedExcess"/>.</summary>
    private const double AdvisedRatio = 1.1;

    private static readonly Length AdvisedExcess = Length.FromMeters(0.6);

    public static bool IsShort(NpshSupply? supply, Length? required) =>
        supply is { } known && known.Available.Meters.IsUnder(required?.Meters ?? 0);

    public static void Add(List<Warning> warnings, PumpPerformance pump, PumpSituation situation, PumpPaths paths)
    {
        if (situation.Npsh is not { } supply)
        {
            if (pump.NpshrField is not null)
                warnings.Add(
                    WarningCode.NpshNotChecked,
                    "fluid.vaporPressure",
                    $"NPSH is not checked at {pump.Flow}: without a vapor pressure there is no NPSHa."
                );
            return;
        }

        var atDuty = Check(supply, pump.Flow, pump, paths);
        warnings.AddIfAny(atDuty);

        var atRated = situation.Rated is { Npsh: { } rated, Flow: var flow } ? Check(rated, flow, pump, paths) : null;
        if (atRated?.Code != atDuty?.Code || atRated?.Severity != atDuty?.Severity)
            warnings.AddIfAny(atRated);

        if (pump is { NpshrField: not null, Npshr: null })
            warnings.Add(
                WarningCode.NpshNotChecked,
                PathOfNpshr(pump, paths),
                $"The curve gives no NPSHr at {pump.Flow}, so the NPSHa of {supply.Available} is not shown to be enough."
            );
    }

    private static Warning? Check(NpshSupply supply, VolumeFlow flow, PumpPerformance pump, PumpPaths paths)
    {
        if (IsShort(supply, pump.LeastNpshr))
            return Shortage(supply, flow, pump, paths);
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
            Figure = supply.BeforeMargin.Meters,
        };
    }

    private static string PathOfNpshr(PumpPerformance pump, PumpPaths paths) => $"{paths.Pump}.{pump.NpshrField}";
}
