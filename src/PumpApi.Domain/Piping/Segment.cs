namespace PumpApi.Domain.Piping;

/// <summary>A length of pipe of one bore, with its fittings and equipment.</summary>
public sealed record Segment
{
    public string? Name { get; init; }

    /// <summary>Of a meter, laid.</summary>
    public double? PricePerMeter
    {
        get;
        init => field = value is { } price ? Guard.NotNegative(price) : null;
    }

    /// <summary>Null for a segment that holds only equipment; its velocity is then 0.</summary>
    public Bore? Bore { get; init; }

    public Length Length
    {
        get => Profile?.Length ?? field;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>The height gained along the flow. Null is taken as level.</summary>
    public Length? Rise
    {
        get => Profile?.Rise ?? field;
        init => field = value is { } rise ? Guard.Finite(rise) : null;
    }

    /// <summary>
    /// The heights along it. It gives the length and the rise, and the fittings are spread evenly over it.
    /// </summary>
    public Survey? Profile { get; init; }

    /// <summary>Further length that counts for friction alone.</summary>
    public Length EquivalentLength
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    public PipeWall Wall { get; init; } = PipeWall.Default;

    /// <summary>A fixed Darcy factor, whatever the method and regime.</summary>
    public double? FrictionFactor
    {
        get;
        init => field = Guard.Positive(value);
    }

    public IReadOnlyList<FittingCount> Fittings { get; init; } = [];

    /// <summary>Further velocity heads.</summary>
    public double ExtraK
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>Multiplies the pipe's K, as an allowance for unknown fittings.</summary>
    public double FittingsFactor
    {
        get;
        init => field = Guard.Within(value, 1, double.MaxValue);
    } = 1;

    /// <summary>
    /// The included angle in degrees of the change from the bore of the segment before; 180 is sudden.
    /// </summary>
    public double? ReducerAngle
    {
        get;
        init => field = value is { } angle ? Guard.Within(angle, double.Epsilon, 180) : null;
    }

    public IReadOnlyList<Equipment> Equipment { get; init; } = [];

    /// <summary>
    /// Vented at its downstream end, so that the pressure there cannot fall under the atmosphere's. On the discharge
    /// side only.
    /// </summary>
    public bool AirValve { get; init; }

    /// <summary>The greatest gauge pressure that it may stand at, in place of any that its pipe's name tells.</summary>
    public GaugePressure? PressureRating
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>Of a pressure wave, in place of what its wall and the liquid give.</summary>
    public Velocity? WaveSpeed
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>Of its wall, in place of its material's.</summary>
    public Modulus? ElasticModulus
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>As stated, else as its pipe's name tells.</summary>
    public GaugePressure? Rating => PressureRating ?? Bore?.Rating?.Pressure;

    internal bool NeedsABore =>
        Length.Meters > 0
        || EquivalentLength.Meters > 0
        || Fittings.Count > 0
        || ExtraK > 0
        || ReducerAngle is not null;

    /// <summary>Whether some point of it needs a least pressure.</summary>
    internal bool HoldsAPressure
    {
        get
        {
            for (var place = 0; place < Equipment.Count; place++)
            {
                if (Equipment[place].MinInletPressure is not null)
                    return true;
            }

            return AirValve;
        }
    }

    internal bool HasAirValvesOnItsProfile => Profile is { AirValves.Length: > 0 };

    internal bool CanChoke => Equipment.Count > 0 && Equipment.Any(item => item.CanChoke);

    internal bool HasConstantLoss => Equipment.Count > 0 && Equipment.Any(item => item.Loss.IsConstant);

    internal bool StopsReverseFlow => Fittings.Count > 0 && Fittings.Any(entry => entry.Fitting.StopsReverseFlow);

    internal bool HasFitting(string key) => Fittings.Any(entry => entry.Fitting.Key == key);

    internal bool HasFittingAt(FittingPlace place) => Fittings.Any(entry => entry.Fitting.Place == place);
}
