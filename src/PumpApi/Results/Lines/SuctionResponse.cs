namespace PumpApi.Results.Lines;

/// <summary>The results that depend on the suction side alone, which /size and /npsha share.</summary>
internal abstract class SuctionResponse(LineSystemInput request, SuctionCheck check, Percentage? efficiency)
    : JudgedResponse(request)
{
    /// <summary>The NPSH available, with the margin taken off.</summary>
    public Length? Npsha => check.Npsh?.Available;

    /// <summary>The same as a pressure.</summary>
    public AbsolutePressure? NpshaPressure => Npsha is { } head ? Conditions.Liquid.AbsolutePressureOf(head) : null;

    /// <summary>The NPSH available, with no margin taken off.</summary>
    public Length? NpshaBeforeMargin => check.Npsh?.BeforeMargin;

    /// <summary>npsha less npshr.</summary>
    public Length? NpshExcess => check.NpshExcess;

    /// <summary>
    /// The suction level at which npshExcess is 0, at the design flow. With margins, rated has that of the rated flow.
    /// </summary>
    public Length? MinimumSuctionLevel => check.MinimumLevel;

    /// <summary>The depth of liquid over the inlet that keeps air out.</summary>
    public Length? MinimumSubmergence => check.MinimumSubmergence;

    /// <summary>What a reciprocating pump takes off NPSHa.</summary>
    public Length? AccelerationHead => check.AccelerationHead;

    /// <summary>The specific speed on NPSHr, for one eye.</summary>
    public SpecificSpeedResult? SuctionSpecificSpeed => SpecificSpeedResult.Of(check.SuctionSpecificSpeed);

    /// <summary>At the pump's inlet: absolute, with the velocity head.</summary>
    public Length SuctionHead => check.Suction.Heads.AtPump;

    /// <summary>The same as a pressure.</summary>
    public AbsolutePressure SuctionAbsolutePressure => Conditions.Liquid.AbsolutePressureOf(SuctionHead);

    /// <summary>As used.</summary>
    public FrictionMethod FrictionMethod => Conditions.FrictionMethod;

    /// <summary>The design flow.</summary>
    public VolumeFlow Flow => check.Suction.Flow;

    /// <summary>The design flow by mass.</summary>
    public MassFlow MassFlow => Conditions.Liquid.MassFlowOf(Flow);

    /// <summary>As used.</summary>
    public AbsolutePressure BarometricPressure => Conditions.BarometricPressure;

    /// <summary>The liquid, as used.</summary>
    public FluidResult Fluid => new(request.Fluid, Conditions.Liquid);

    /// <summary>The pump, as used.</summary>
    public PumpResult Pump =>
        new(
            request.Pump?.Tag,
            efficiency,
            request.Pump?.Specified.NpshMargin?.ToHead(Conditions.Liquid) ?? default,
            request.Pump?.Specified.Npshr?.ToHead(Conditions.Liquid)
        );

    /// <summary>The losses of the suction line.</summary>
    public LineResult Suction => new(check.Suction);

    internal SuctionCheck Check => check;

    internal Conditions Conditions => check.Suction.Line.Conditions;
}
