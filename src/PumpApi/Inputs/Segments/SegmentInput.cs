namespace PumpApi.Inputs.Segments;

/// <summary>
/// A length of pipe of one bore. Give the bore in one way; a segment that holds only equipment needs none.
/// </summary>
internal sealed class SegmentInput : IWallInput
{
    private const double SmallestBoreMeters = 0.99e-4;

    private Bore? bore;

    /// <summary>A label, echoed.</summary>
    public string? Name { get; set; }

    /// <summary>With schedule, the bore. NPS in inches when bare: 3, "1-1/2" or "DN80".</summary>
    [ReadBy<SizeReader>]
    [Excludes(
        nameof(InnerDiameter),
        nameof(OuterDiameter),
        nameof(WallThickness),
        nameof(Sdr),
        Message = BoreValidators.OneWay
    )]
    public SizeReading? NominalSize { get; set; }

    /// <summary>
    /// Such as 40, STD, 10S, PVC40, Type L, PEX, SDR 11, K9 or C900 DR18. GET /pipe-schedules lists them. Where families
    /// share a name, such as Class 200, the material chooses.
    /// </summary>
    [ReadBy<ScheduleReader>]
    [Excludes(nameof(InnerDiameter), nameof(WallThickness), nameof(Sdr), Message = BoreValidators.OneWay)]
    public string? Schedule { get; set; }

    /// <summary>The bore itself. With wallThickness or outerDiameter, its wall is known too.</summary>
    [Diameter(Hint = "A bare number is in mm, or in inches with units us.")]
    [Excludes(nameof(Sdr), Message = BoreValidators.OneWay)]
    [Replaces(nameof(OuterDiameter), nameof(WallThickness))]
    public Diameter? InnerDiameter { get; set; }

    /// <summary>With wallThickness, sdr, or a PE-SDR or Cu-X schedule, the bore.</summary>
    [Diameter]
    [Replaces(nameof(InnerDiameter))]
    public Diameter? OuterDiameter { get; set; }

    /// <summary>With outerDiameter or innerDiameter.</summary>
    [Within(0.001, 5000)]
    [Excludes(nameof(Sdr))]
    public Diameter? WallThickness { get; set; }

    /// <summary>Outer diameter over wall thickness.</summary>
    [Within(2, 1000, Above = true)]
    public double? Sdr { get; set; }

    /// <summary>Along the pipe. Needed with a bore, unless there is a profile.</summary>
    [Within(0, 1e7)]
    public Length? Length { get; set; }

    /// <summary>
    /// Further length that counts for friction alone, as for fittings that are given by their equivalent length.
    /// Default: 0.
    /// </summary>
    [Within(0, 1e7)]
    public Length? EquivalentLength { get; set; }

    /// <summary>The height gained along the flow; no more than the length, up or down. Default: 0.</summary>
    [Level]
    public Length? Rise { get; set; }

    /// <summary>
    /// A survey of 2 to 2,000 points, in place of length and rise. The fittings are spread evenly along it.
    /// </summary>
    [MaxLength(Survey.MostPoints), Excludes(nameof(Length), nameof(Rise))]
    public List<ProfilePointInput>? Profile
    {
        get;
        set => field = ProfilePointInput.InOrder(value);
    }

    /// <summary>
    /// Gives the roughness of new pipe, and the Hazen-Williams C after 20 years. Default: that of the schedule, else
    /// commercialSteel.
    /// </summary>
    [ReadBy<MaterialReader>]
    [Replaces(nameof(Roughness), nameof(HazenWilliamsC))]
    public MaterialReading? Material { get; set; }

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
    [ReadBy<FittingsReader>]
    public List<FittingCount>? Fittings { get; set; }

    /// <summary>Further velocity heads. Default: 0.</summary>
    [Within(0, 1e9)]
    public double? ExtraK { get; set; }

    /// <summary>Multiplies the pipe's K, as an allowance for unknown fittings. Default: 1.</summary>
    [Within(1, 100, Hint = "It is a multiplier: for 10% more write 1.1.")]
    public double? FittingsFactor { get; set; }

    /// <summary>
    /// The included angle, in degrees, of the change from the bore of the segment before; 180 is sudden.
    /// </summary>
    [Within(0, 180, Above = true)]
    public double? ReducerAngle { get; set; }

    /// <summary>
    /// Control valves, strainers, exchangers and orifices, at the segment's downstream end, in order.
    /// </summary>
    [MaxLength(20)]
    public List<EquipmentInput>? Equipment { get; set; }

    /// <summary>
    /// True vents its downstream end: the pump lifts to there, and the pipe beyond may run partly full. Discharge side
    /// only.
    /// </summary>
    public bool? AirValve { get; set; }

    /// <summary>The greatest gauge pressure that it may stand at: 16, "235 psi" or "PN16". Default: what the pipe's name tells.</summary>
    [ReadBy<RatingReader>, Rating]
    public GaugePressure? PressureRating { get; set; }

    /// <summary>For a surge: of a pressure wave. Default: what the wall and the liquid give.</summary>
    [Within(10, 3000)]
    public Velocity? WaveSpeed { get; set; }

    /// <summary>For a surge: of the wall. Default: its material's.</summary>
    [Within(0.01, 1000, Hint = "A bare number is in GPa, or in psi with units us.")]
    public Modulus? ElasticModulus { get; set; }

    /// <summary>Of a meter, or with units us of a foot, laid. Only a life-cycle cost counts it.</summary>
    [ReadBy<PriceReader>, Price]
    public double? Price { get; set; }

    /// <summary>The segment just before this one in its run.</summary>
    internal SegmentInput? Before { get; private set; }

    /// <summary>Whether a pressure is held in this segment, or downstream of it.</summary>
    internal bool LeadsToHeldPressure { get; private set; }

    internal Parsed<Schedule>? NamedSchedule => field ??= Schedule is null ? null : ReadSchedule(Schedule);

    internal bool StatesName => NominalSize is not null || Schedule is not null;

    internal bool IsNamedByOuterDiameter => this.KnownSchedule is { IsByOuterDiameter: true };

    // Beside an inner diameter, a wall or an outer diameter is part of that way to give the bore.
    internal bool StatesWall =>
        InnerDiameter is null
        && ((OuterDiameter is not null && !IsNamedByOuterDiameter) || WallThickness is not null || Sdr is not null);

    internal bool StatesBore => StatesName || InnerDiameter is not null || StatesWall;

    /// <summary>In how many ways the bore is given.</summary>
    internal int Ways => MemoryExtensions.Count([StatesName, InnerDiameter.HasValue, StatesWall], true);

    /// <summary>Else the rules of the bore say what is wrong, or that it needs none.</summary>
    internal bool HasOneBore => Ways == 1 && !WallLeavesNoBore && ToBore() is not null;

    internal bool WallLeavesNoBore => BoreInsideWall < SmallestBoreMeters;

    /// <summary>0 for equipment alone, and NaN where a pipe's length is missing.</summary>
    internal Length KnownLength =>
        Length
        ?? (Profile is [var first, .., var last] ? last.Distance - first.Distance : null)
        ?? Domain.Units.Length.FromMeters(StatesBore ? double.NaN : 0);

    Parsed<Schedule>? IWallInput.NamedSchedule => NamedSchedule;

    bool IWallInput.NeedsFrictionFactor => FrictionFactor is null;

    // In meters.
    private double? WallAroundItsBore => WallThickness?.Meters ?? (OuterDiameter?.Meters - InnerDiameter?.Meters) / 2;

    private double? BoreInsideWall =>
        OuterDiameter?.Meters - (2 * (WallThickness?.Meters ?? OuterDiameter?.Meters / Sdr));

    private bool HoldsAPressure =>
        AirValve is true
        || Profile?.Exists(point => point.AirValve is true) is true
        || Equipment?.Exists(item => item.MinInletPressure is not null) is true;

    /// <summary>Null where the segment has no bore, or a faulty one.</summary>
    public Bore? ToBore() =>
        bore ??= this switch
        {
            { NamedSchedule.Succeeded: false } => null,
            { NominalSize: { } size, NamedSchedule.Value: var schedule } => PipeCatalogue.Find(size.Size, schedule)
                is { } pipe
                ? Bore.Of(pipe)
                : null,
            { OuterDiameter: { } outer, NamedSchedule.Value: { IsByOuterDiameter: true } series } =>
                PipeCatalogue.FindByOuterDiameter(outer, series) is { } pipe ? Bore.Of(pipe) : null,
            { InnerDiameter: { Meters: > 0 } inner, WallAroundItsBore: > 0 and var wall } => Bore.OfWall(
                Diameter.FromMeters(inner.Meters + (2 * wall)),
                Diameter.FromMeters(wall)
            ),
            { InnerDiameter: { Meters: > 0 } inner } => Bore.OfInnerDiameter(inner),
            { BoreInsideWall: not >= SmallestBoreMeters } => null,
            { WallThickness: { } thickness } => Bore.OfWall(Given(OuterDiameter), thickness),
            _ => Bore.OfSdr(Given(OuterDiameter), Given(Sdr)),
        };

    /// <summary>Tells each segment of a run what its rules need to know of the others.</summary>
    internal static List<SegmentInput>? InOrder(List<SegmentInput>? run)
    {
        if (run is null)
            return null;

        var pressureIsHeld = false;
        for (var index = run.Count - 1; index >= 0; index--)
        {
            pressureIsHeld |= run[index].HoldsAPressure;
            run[index].LeadsToHeldPressure = pressureIsHeld;
            run[index].Before = index > 0 ? run[index - 1] : null;
        }

        return run;
    }

    /// <summary>Segments, pieces of equipment and points of profiles.</summary>
    internal static long PartsOf(List<SegmentInput>? run) =>
        run?.Sum(segment => 1 + (segment.Equipment?.Count ?? 0) + (segment.Profile?.Count ?? 0)) ?? 0;

    internal Segment ToSegment(VolumeFlow designFlow, GaugePressure? usualRating)
    {
        var segment = ToSegment(designFlow);
        return segment.Rating is null && usualRating is not null
            ? segment with
            {
                PressureRating = usualRating,
            }
            : segment;
    }

    private Segment ToSegment(VolumeFlow designFlow) =>
        new()
        {
            Name = Name,
            PricePerMeter = Price,
            Bore = ToRatedBore(),
            PressureRating = PressureRating,
            WaveSpeed = WaveSpeed,
            ElasticModulus = ElasticModulus,
            Length = Length ?? default,
            EquivalentLength = EquivalentLength ?? default,
            Rise = Rise,
            Profile = Profile is null ? null : new Survey(Profile.Select(point => point.ToPoint())),
            Wall = this.ToWall(),
            FrictionFactor = FrictionFactor,
            // Without the cast, each segment without fittings would keep an empty list of its own.
            Fittings = (IReadOnlyList<FittingCount>?)Fittings ?? [],
            ExtraK = ExtraK ?? 0,
            FittingsFactor = FittingsFactor ?? 1,
            ReducerAngle = ReducerAngle,
            AirValve = AirValve ?? false,
            Equipment = Equipment?.Select(item => item.ToEquipment(designFlow)).ToArray() ?? [],
        };

    /// <summary>Metric plastics share their walls (ISO 4065), so "SDR 21" by outer diameter is one pipe in them all.</summary>
    private Parsed<Schedule> ReadSchedule(string name)
    {
        var isMetric = OuterDiameter is not null && NominalSize is null;
        return
            isMetric && Domain.Piping.Schedule.Parse(name) is { Succeeded: true, Value.IsByOuterDiameter: true } metric
            ? metric
            : Domain.Piping.Schedule.Parse(name, this.StatedMaterial);
    }

    /// <summary>The catalogue's pipe does not know by which grade or class it was named.</summary>
    private Bore? ToRatedBore()
    {
        var byGrade =
            Material?.Strength is { } strength && (Sdr ?? this.KnownSchedule?.Sdr) is { } sdr
                ? PipeRating.OfPolyethylene(strength, sdr)
                : null;
        var rating = this.KnownSchedule?.Rating ?? byGrade;
        return rating is not null && ToBore() is { } plain ? plain with { Rating = rating } : ToBore();
    }
}
