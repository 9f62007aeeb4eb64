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

    /// <summary>Where it stands between reducers. By default that of its pipe.</summary>
    public Diameter? Size
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>At this share of its rated Kv. Under the least that it controls, it is all but shut.</summary>
    internal Percentage OpeningAt(double share)
    {
        var travel =
            Characteristic == ValveCharacteristic.Linear ? share : 1 + (Math.Log(share) / Math.Log(Rangeability));
        return Percentage.FromFraction(Math.Max(0, travel));
    }
}
