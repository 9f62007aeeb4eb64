namespace PumpApi.Domain.Piping;

/// <summary>How a control valve's Kv follows its travel.</summary>
public enum ValveCharacteristic
{
    EqualPercentage,
    Linear,
}

/// <summary>What makes a piece of equipment a control valve.</summary>
public sealed record ControlValve
{
    /// <summary>Wide open. By default the equipment's own coefficient, if its loss is given as one.</summary>
    public FlowCoefficient? Rated { get; init; }

    public ValveCharacteristic Characteristic { get; init; }

    /// <summary>Its greatest Kv over the least that it controls.</summary>
    public double Rangeability
    {
        get;
        init => field = Guard.Within(value, 1.001, double.MaxValue);
    } = 50;

    /// <summary>F_L of IEC 60534.</summary>
    public double RecoveryFactor
    {
        get;
        init => field = Guard.Within(value, double.Epsilon, 1);
    } = 0.9;

    /// <summary>At this share of its rated Kv.</summary>
    internal Percentage OpeningAt(double share) =>
        Percentage.FromFraction(
            Characteristic == ValveCharacteristic.Linear ? share : 1 + (Math.Log(share) / Math.Log(Rangeability))
        );

    /// <summary>
    /// F_L² (p₁ − F_F p_v), based on IEC 60534-2-1, for turbulent flow without reducers. Null without a vapor pressure.
    /// </summary>
    internal PressureDifference? ChokedDropAt(AbsolutePressure inlet, Liquid liquid)
    {
        if (liquid.VaporPressure is not { } vapor)
            return null;
        var critical = liquid.CriticalPressure ?? Water.CriticalPoint;
        var ratioFactor = 0.96 - (0.28 * Math.Sqrt(Math.Min(1, vapor.Pascals / critical.Pascals)));
        return PressureDifference.FromPascals(
            RecoveryFactor * RecoveryFactor * (inlet.Pascals - (ratioFactor * vapor.Pascals))
        );
    }
}
