namespace PumpApi.Domain.Piping;

/// <summary>
/// What a control valve passes in turbulent flow, based on IEC 60534-2-1. With Q in m³/h, pressures in bar and the
/// valve's size d in mm, it passes no more than either of these lets through:
/// <code>
/// Δp           = SG Q² (1/Kv²       + ΣK / (0.0016 d⁴))    ΣK = 1.5 (1 − β²)²
/// p₁ − F_F p_v = SG Q² (1/(F_L Kv)² + K₁ / (0.0016 d⁴))    K₁ = 0.5 (1 − β²)² + 1 − β⁴
/// </code>
/// The second is choked flow. β is d over the bore of the pipe.
/// </summary>
internal readonly struct ValveCapacity
{
    private readonly Liquid liquid;
    private readonly double recoveryFactor;

    /// <summary>ΣK / (0.0016 d⁴).</summary>
    private readonly double bothReducers;

    /// <summary>K₁ / (0.0016 d⁴).</summary>
    private readonly double inletReducer;

    public ValveCapacity(ControlValve valve, Bore? pipe, Liquid liquid)
    {
        this.liquid = liquid;
        recoveryFactor = valve.RecoveryFactor;
        if (valve.Size is not { } size || pipe is null || size.Meters >= pipe.Diameter.Meters)
            return;

        var betaSquared = Math.Pow(size.Meters / pipe.Diameter.Meters, 2);
        var narrowing = Math.Pow(1 - betaSquared, 2);
        var perK = 1 / (0.0016 * Math.Pow(size.Millimeters, 4));
        bothReducers = 1.5 * narrowing * perK;
        inletReducer = ((0.5 * narrowing) + 1 - (betaSquared * betaSquared)) * perK;
    }

    /// <summary>F_F p_v, with F_F = 0.96 − 0.28 √(p_v / p_c). It is 0 where the vapor pressure is not known.</summary>
    public AbsolutePressure ChokingPressure
    {
        get
        {
            var vapor = liquid.VaporPressure?.Pascals ?? 0;
            var critical = (liquid.CriticalPressure ?? Water.CriticalPoint).Pascals;
            var ratioFactor = 0.96 - (0.28 * Math.Sqrt(Math.Min(1, vapor / critical)));
            return AbsolutePressure.FromPascals(ratioFactor * vapor);
        }
    }

    /// <summary>The Δp of the first equation, as a head.</summary>
    public PowerLaw LossOf(FlowCoefficient valve) => LawOf(Unchoked(valve));

    /// <summary>The p₁ − F_F p_v of the second, as a head.</summary>
    public PowerLaw InletNeedOf(FlowCoefficient valve) => LawOf(Choked(valve));

    /// <summary>The Kv that the first equation asks for. Null where the reducers alone take more than the drop.</summary>
    public double? KvForDrop(VolumeFlow flow, PressureDifference drop) =>
        KvOf(ResistanceOf(flow, drop.Pascals) - bothReducers);

    /// <summary>The Kv that the second asks for. Null where no valve of this size passes the flow.</summary>
    public double? KvForInlet(VolumeFlow flow, AbsolutePressure inlet) =>
        KvOf(ResistanceOf(flow, inlet.Pascals - ChokingPressure.Pascals) - inletReducer) / recoveryFactor;

    /// <summary>The Δp at which both equations give the same flow. Without reducers it is F_L² (p₁ − F_F p_v).</summary>
    public PressureDifference ChokedDrop(AbsolutePressure inlet, FlowCoefficient? valve)
    {
        var share = valve is null ? recoveryFactor * recoveryFactor : Unchoked(valve) / Choked(valve);
        return PressureDifference.FromPascals(share * Math.Max(0, inlet.Pascals - ChokingPressure.Pascals));
    }

    private static double? KvOf(double resistance) => resistance > 0 ? 1 / Math.Sqrt(resistance) : null;

    private double Unchoked(FlowCoefficient valve) => Math.Pow(valve.Kv, -2) + bothReducers;

    private double Choked(FlowCoefficient valve) => Math.Pow(recoveryFactor * valve.Kv, -2) + inletReducer;

    /// <summary>A pressure over SG Q².</summary>
    private double ResistanceOf(VolumeFlow flow, double pascals) =>
        pascals / Physics.Bar / (liquid.Density.SpecificGravity * Math.Pow(flow.CubicMetersPerHour, 2));

    private PowerLaw LawOf(double resistance) => new FlowCoefficient(1 / Math.Sqrt(resistance)).Resolve(liquid, null);
}
