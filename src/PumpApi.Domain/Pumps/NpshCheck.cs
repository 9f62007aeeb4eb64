namespace PumpApi.Domain.Pumps;

/// <summary>Sets the NPSH that a pump is offered against what it requires.</summary>
/// <param name="BeforeMargin">NPSHa with no margin taken off.</param>
/// <param name="Margin">The caller's margin.</param>
/// <param name="Flow">At which it holds.</param>
internal readonly record struct NpshCheck(Length BeforeMargin, Length Margin, VolumeFlow Flow)
{
    public Length Available => BeforeMargin - Margin;

    public Warning? Against(Length? required, string supplyPath, string requiredPath)
    {
        if (Available.Meters < 0)
            return new(
                WarningCode.NpshInsufficient,
                supplyPath,
                $"NPSHa is {Available} at {Flow}, under 0: the liquid boils before it reaches the pump."
            );
        if (required is not { } npshr)
            return null;
        if (Available.Meters.IsUnder(npshr.Meters))
            return new(
                WarningCode.NpshInsufficient,
                requiredPath,
                $"NPSHa is {Available} at {Flow}, and the pump requires at least {npshr}: it will cavitate."
            );

        var advised = Length.Max(npshr * 1.1, npshr + Length.FromMeters(0.6));
        if (BeforeMargin.Meters.IsUnder(advised.Meters))
            return new(
                WarningCode.NpshMarginLow,
                requiredPath,
                $"""
                NPSHa before the margin is {BeforeMargin} at {Flow}, under the {advised} that is advised for an NPSHr of
                {npshr}.
                """
            );
        return null;
    }
}
