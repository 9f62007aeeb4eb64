namespace PumpApi.Systems;

/// <summary>The inner surface of a pipe, as a segment and /line-size both state it.</summary>
internal interface IWallInput
{
    Schedule? Schedule { get; }

    Material? Material { get; }

    Reading? Roughness { get; }

    double? HazenWilliamsC { get; }
}

/// <summary>A length of pipe of one bore. Give the bore in one way; a segment that holds only equipment needs none.</summary>
internal sealed class SegmentInput : IWallInput
{
    /// <summary>A label, echoed.</summary>
    public string? Name { get; set; }

    /// <summary>With schedule, the bore.</summary>
    public SizeReading? NominalSize { get; set; }

    /// <summary>Such as 40, STD, 10S or PVC40. GET /pipe-schedules lists them.</summary>
    public Schedule? Schedule { get; set; }

    /// <summary>The bore itself.</summary>
    [Diameter(Hint = "A bare number is in mm, or in inches with units us.")]
    public Diameter? InnerDiameter { get; set; }

    /// <summary>With wallThickness or sdr, the bore.</summary>
    [Diameter]
    public Diameter? OuterDiameter { get; set; }

    /// <summary>With outerDiameter.</summary>
    [Within(0.001, 5000)]
    public Diameter? WallThickness { get; set; }

    /// <summary>Outer diameter over wall thickness.</summary>
    [Within(2, 1000, Above = true)]
    public double? Sdr { get; set; }

    /// <summary>Along the pipe. Needed with a bore.</summary>
    [Within(0, 1e7)]
    public Length? Length { get; set; }

    /// <summary>The height gained along the flow; no more than the length, up or down. Default: 0.</summary>
    [Level]
    public Length? Rise { get; set; }

    /// <summary>Gives the roughness of new pipe, and the Hazen-Williams C after 20 years. Default: plastic for a PVC schedule, else commercialSteel.</summary>
    public Material? Material { get; set; }

    /// <summary>Overrides the material's. Under half the bore.</summary>
    [Reads(typeof(Diameter)), Within(0, 1000)]
    public Reading? Roughness { get; set; }

    /// <summary>Overrides the material's.</summary>
    [Within(10, 200)]
    public double? HazenWilliamsC { get; set; }

    /// <summary>A fixed Darcy factor, whatever the method and regime.</summary>
    [Within(0, 10_000, Above = true)]
    public double? FrictionFactor { get; set; }

    /// <summary>How many there are of each fitting.</summary>
    public List<FittingCount>? Fittings { get; set; }

    /// <summary>Further velocity heads. Default: 0.</summary>
    [Within(0, 1e9)]
    public double? ExtraK { get; set; }

    /// <summary>Multiplies the pipe's K, as an allowance for unknown fittings. Default: 1.</summary>
    [Within(1, 100, Hint = "It is a multiplier: for 10% more write 1.1.")]
    public double? FittingsFactor { get; set; }

    /// <summary>The included angle, in degrees, of the change from the bore of the segment before; 180 is sudden.</summary>
    [Within(0, 180, Above = true)]
    public double? ReducerAngle { get; set; }

    /// <summary>Control valves, strainers, exchangers and orifices, at the segment's downstream end, in order.</summary>
    [MaxLength(20)]
    public List<EquipmentInput>? Equipment { get; set; }

    internal bool StatesBore =>
        NominalSize is not null || Schedule is not null || InnerDiameter is not null || StatesWall;

    internal bool StatesWall => OuterDiameter is not null || WallThickness is not null || Sdr is not null;
}
