namespace PumpApi.Features.LineSize;

/// <summary>A liquid, its design flow, and the limits of its pipe. It needs no lines.</summary>
[Needs("flow")]
internal sealed class LineSizeRequest : LineRequest<LineSystemInput>, IWallInput
{
    /// <summary>Which side of the pump the pipe is on. Default: discharge.</summary>
    public Side? Line { get; set; }

    /// <summary>Such as 40, STD, 10S, PVC40, Type L, SDR 11 or K9. Default: 40.</summary>
    [ReadBy<ScheduleReader>]
    public string? Schedule { get; set; }

    /// <summary>It also chooses among families that share a name, such as Class 200. Default: that of the schedule.</summary>
    [ReadBy<MaterialReader>]
    public MaterialReading? Material { get; set; }

    /// <summary>Overrides the material's.</summary>
    [Reads(typeof(Diameter)), Within(0, 1000)]
    public Reading? Roughness { get; set; }

    /// <summary>Overrides the material's.</summary>
    [Within(10, 200)]
    public double? HazenWilliamsC { get; set; }

    /// <summary>Default: 6 ft/s (1.83 m/s) for suction, and 12 ft/s (3.66 m/s) for discharge.</summary>
    [Within(0, 1000, Above = true)]
    public Velocity? MaxVelocity { get; set; }

    /// <summary>In m per 100 m, which is also ft per 100 ft. Default: 2 for suction, and 5 for discharge.</summary>
    [Within(0, 1e6, Above = true)]
    public double? MaxHeadLossPer100 { get; set; }

    /// <summary>
    /// The sizes to choose from; NPS in inches when bare: 3, "1-1/2" or "DN80". Default: all of the schedule but 3½,
    /// and any too small for the roughness.
    /// </summary>
    [ReadBy<SizeReader>, MaxLength(100)]
    public List<SizeReading>? NominalSizes { get; set; }

    internal Schedule ChosenSchedule => this.KnownSchedule ?? default;

    internal IEnumerable<StandardPipe> Pipes =>
        NominalSizes?.Select(size => PipeCatalogue.Find(size.Size, ChosenSchedule)).OfType<StandardPipe>()
        ?? LineSizing.StockedIn(ChosenSchedule);

    Parsed<Schedule>? IWallInput.NamedSchedule => Domain.Piping.Schedule.Parse(Schedule ?? "40", this.StatedMaterial);

    bool IWallInput.NeedsFrictionFactor => true;

    /// <summary>The roughness must fit every size that is asked for, or else at least one of the schedule.</summary>
    public Bore? ToBore()
    {
        var bores = Pipes.Select(Bore.Of).OrderBy(bore => bore.Diameter.Meters);
        return NominalSizes is null ? bores.LastOrDefault() : bores.FirstOrDefault();
    }

    internal LineLimits ToLimits()
    {
        var usual = LineLimits.UsualFor(Line ?? Side.Discharge);
        return new LineLimits(MaxVelocity ?? usual.MaxVelocity, MaxHeadLossPer100 ?? usual.MaxHeadLossPer100);
    }
}

internal sealed class LineSizeValidator : LineRequestValidator<LineSizeRequest, LineSystemInput>
{
    public LineSizeValidator()
    {
        RuleFor(request => request.Schedule).NamesASchedule();
        RuleFor(request => request.NominalSizes)
            .RefusedIf(request => request.NominalSizes is [])
            .WithMessage("Is needed: one size or more, or leave it out.");
        RuleForEach(request => request.NominalSizes)
            .Must((request, size) => !PipeHints.IsNotMade(size.Size, request))
            .WithState((request, size) => PipeHints.NotMade(size.Size, request));
        this.CheckTheWall(hasAWall: _ => true);
    }
}
