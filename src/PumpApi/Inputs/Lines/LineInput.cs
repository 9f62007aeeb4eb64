namespace PumpApi.Inputs.Lines;

/// <summary>A vessel and the pipe between it and the pump.</summary>
[Hint(
    "residualPressure",
    "For a town's main, put it in the suction's flowTest, with the flow of the test. For what a user needs, give the discharge's pressure."
)]
internal sealed class LineInput : IVesselInput
{
    /// <summary>A label, echoed.</summary>
    public string? Tag { get; set; }

    /// <summary>
    /// The height of the liquid surface, or of a free outlet, above the pump's center line; negative below.
    /// </summary>
    [Required, Head, Level]
    public Length? Level { get; set; }

    /// <summary>
    /// In the vessel's gas space. Bare, it is gauge; a unit must be marked gauge or absolute. Default: 0 gauge.
    /// </summary>
    [Reads(typeof(GaugePressure), typeof(AbsolutePressure))]
    [Within(-2, 10_000, Hint = "A vessel must also be above full vacuum.")]
    [Replaces(nameof(Saturated))]
    public Reading? Pressure { get; set; }

    /// <summary>True puts the vessel at the vapor pressure. Beside pressure, it gives a pure substance its temperature.</summary>
    [Replaces(nameof(Pressure))]
    public bool? Saturated { get; set; }

    /// <summary>
    /// A well's pumping test. The level is then that at rest, and falls as the well is drawn from. Suction only.
    /// </summary>
    [MaxLength(SagInputs.MostSteps), Excludes(nameof(FlowTest))]
    public List<PumpingStepInput>? Drawdown { get; set; }

    /// <summary>
    /// The hydrant test of a town's main. The pressure is then the static one, and falls as the main is drawn from.
    /// Suction only.
    /// </summary>
    public FlowTestInput? FlowTest { get; set; }

    /// <summary>Of the liquid at that surface or outlet, at the design flow. It scales with flow. Default: 0.</summary>
    [Within(0, 1000)]
    public Velocity? Velocity { get; set; }

    /// <summary>Lengths of pipe, in the direction of flow.</summary>
    [MaxLength(SurgeSystem.MostPipes)]
    public List<SegmentInput>? Segments
    {
        get;
        set => field = SegmentInput.InOrder(value);
    }

    internal Line ToLine(
        Conditions conditions,
        VolumeFlow designFlow,
        GaugePressure? usualRating,
        Length? pumpElevation
    ) =>
        new()
        {
            Tag = Tag,
            PumpElevation = pumpElevation,
            Level = Given(Level),
            Pressure = this.GasPressure(conditions.Liquid),
            Sag = this.ToSag(conditions.BarometricPressure),
            Velocity = Velocity is { MetersPerSecond: > 0 } velocity ? new SurfaceVelocity(velocity, designFlow) : null,
            Segments = Segments?.ConvertAll(segment => segment.ToSegment(designFlow, usualRating)) ?? [],
        };
}
