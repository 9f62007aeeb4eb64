namespace PumpApi.Inputs.Lines;

/// <summary>A liquid, two vessels and the piping between them.</summary>
internal class LineSystemInput : SiteInput
{
    /// <summary>The most evaluations of a segment or a piece of equipment that one request may take.</summary>
    internal const long MostWork = 5_000_000;

    /// <summary>The design flow. Give this or massFlow.</summary>
    [Flow]
    [Excludes(nameof(MassFlow))]
    public VolumeFlow? Flow { get; set; }

    /// <summary>The design flow by mass.</summary>
    [Within(1e-6, 1e10, OrZero = true)]
    public MassFlow? MassFlow { get; set; }

    /// <summary>The vessel that is pumped from, and the pipe from it to the pump.</summary>
    public LineInput? Suction { get; set; }

    /// <summary>The pipe from the pump, and the vessel that it leads to.</summary>
    public LineInput? Discharge { get; set; }

    /// <summary>What is known of the pump.</summary>
    public PumpInput? Pump { get; set; }

    /// <summary>
    /// The pump's center line on the datum of the profiles. The pipe then rises straight to a profile's first
    /// point. Levels stay above the pump.
    /// </summary>
    [Level]
    public Length? PumpElevation { get; set; }

    /// <summary>What to add to the design point to give the rated point.</summary>
    public MarginsInput? Margins { get; set; }

    /// <summary>The design flow is missing or zero.</summary>
    internal bool LacksFlow => (Flow?.CubicMetersPerSecond ?? MassFlow?.KilogramsPerSecond ?? 0) == 0;

    /// <summary>
    /// In a case: the design flow as posted, which a loss without atFlow and a line's velocity belong to.
    /// </summary>
    internal VolumeFlow? PostedFlow { get; set; }

    internal bool HasProfile =>
        new[] { Suction, Discharge }.Any(line =>
            line?.Segments?.Exists(segment => segment.Profile is not null) is true
        );

    /// <summary>There is no flow for those to belong to.</summary>
    internal bool LacksStatedFlow => PostedFlow is null && LacksFlow;

    /// <summary>Segments and pieces of equipment.</summary>
    internal long Parts => SegmentInput.PartsOf(Suction?.Segments) + SegmentInput.PartsOf(Discharge?.Segments);

    /// <summary>How often the head at a flow is needed to find its duty.</summary>
    internal virtual long EvaluationsOfADuty => 1;

    internal override IEnumerable<IVesselInput> Vessels => new[] { Suction, Discharge }.OfType<IVesselInput>();

    internal VolumeFlow? DesignFlow(Conditions conditions) =>
        MassFlow is { } mass ? conditions.Liquid.VolumeFlowOf(mass) : Flow;

    internal Line ToLine(LineInput? line, Conditions conditions) =>
        Given(line)
            .ToLine(
                conditions,
                PostedFlow ?? DesignFlow(conditions).GetValueOrDefault(),
                PressureRating,
                PumpElevation
            );

    internal PipingSystem ToSystem()
    {
        var conditions = ToConditions();
        return new PipingSystem(conditions, ToLine(Suction, conditions), ToLine(Discharge, conditions));
    }

    internal DesignBasis ToBasis(Liquid liquid) =>
        new()
        {
            Pump = Pump?.ToSpecification(liquid) ?? PumpSpecification.Unknown,
            Margins = Margins?.ToMargins(),
            Drive = ToDrive(),
            Operation = Operation?.ToOperation(),
            StatedFlow = PostedFlow,
        };

    internal PumpSizing ToSizing()
    {
        var system = ToSystem();
        return new PumpSizing(system, Given(DesignFlow(system.Conditions)), ToBasis(system.Conditions.Liquid));
    }
}
