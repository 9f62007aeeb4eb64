using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Inputs.Files;

/// <summary>An EPANET file, with what a surge needs and a file does not say.</summary>
internal sealed class SurgeFileInput : FileInput
{
    /// <summary>Of every pipe that has no other.</summary>
    [Required, Within(10, 3000)]
    public Velocity? WaveSpeed { get; set; }

    /// <summary>The pipes that have another wave speed or rating.</summary>
    [MaxLength(SurgeSystem.MostPipes), BodyOnly]
    public List<FilePipeInput>? Pipes { get; set; }

    /// <summary>
    /// The speed, inertia and check valve of the file's pumps; or, with a curve, makers' pumps that stand in for
    /// them.
    /// </summary>
    [MaxLength(100), BodyOnly]
    public List<SurgePumpInput>? Pumps { get; set; }

    /// <summary>
    /// What a CSV has a row of: a point of the envelope, or a time of the history. Default: envelope.
    /// </summary>
    public SurgeTable? Table { get; set; }

    internal override IReadOnlyList<StandInInput> StandIns => Pumps ?? [];

    internal override FileUse ToUse() =>
        base.ToUse() with
        {
            PipeRatings = (Pipes ?? [])
                .Where(pipe => pipe.PressureRating is not null)
                .ToDictionary(pipe => Given(pipe.Link), pipe => Given(pipe.PressureRating)),
        };

    internal FileSurgeUse ToSurgeUse() =>
        new(Given(WaveSpeed))
        {
            WaveSpeeds = (Pipes ?? [])
                .Where(pipe => pipe.WaveSpeed is not null)
                .ToDictionary(pipe => Given(pipe.Link), pipe => Given(pipe.WaveSpeed)),
            Pumps = Pumps?.ConvertAll(pump => pump.ToFacts()) ?? [],
        };
}

/// <summary>One of a file's pipes.</summary>
internal sealed class FilePipeInput
{
    /// <summary>Its id.</summary>
    [Required]
    public string? Link { get; set; }

    /// <summary>In place of the request's.</summary>
    [Within(10, 3000)]
    public Velocity? WaveSpeed { get; set; }

    /// <summary>In place of the request's: 16, "235 psi" or "PN16".</summary>
    [ReadBy<RatingReader>, Rating]
    public GaugePressure? PressureRating { get; set; }
}

/// <summary>
/// One of a file's pumps. Without a curve it keeps the file's, and adds its curveSpeed, inertia and checkValve.
/// </summary>
[Needs("link")]
internal sealed class SurgePumpInput : StandInInput
{
    internal FilePumpFacts ToFacts() =>
        new(Given(Link))
        {
            CurveSpeed =
                CurveSpeed is { } speed && speed.Kind == QuantityKind.Speed
                    ? RotationalSpeed.FromRevolutionsPerSecond(speed.Si)
                    : null,
            Inertia = Inertia,
            CheckValve = CheckValve?.ToCheckValve(),
        };
}

internal sealed class SurgeFileValidator : FileValidator<SurgeFileInput>
{
    public SurgeFileValidator()
    {
        RuleFor(file => file.WaveSpeed).Needed("a file does not say how fast a wave runs in its pipes");
        RuleFor(file => file.Pipes)
            .Custom((pipes, context) => CheckPipes(pipes ?? [], Given(context.InstanceToValidate.File), context));
        RuleForEach(file => file.Pumps).SetValidator(new SurgePumpValidator());
    }

    private static void CheckPipes(
        List<FilePipeInput> pipes,
        EpanetFile file,
        ValidationContext<SurgeFileInput> context
    )
    {
        var ids = file.Links.Where(link => link.Kind == LinkKind.Pipe).Select(link => link.Id).ToHashSet();
        HashSet<string> seen = [];
        const int MostFaults = 50;
        var faults = pipes
            .Select((pipe, index) => (index, Fault: FaultOf(pipe.Link)))
            .Where(pipe => pipe.Fault is not null);
        foreach (var (index, fault) in faults.Take(MostFaults))
            context.AddFailure($"Pipes[{index}].Link", fault);

        string? FaultOf(string? id) =>
            id switch
            {
                null => "Is needed: the id of the file's pipe.",
                _ when !ids.Contains(id) => $"There is no pipe {Spelling.Quote(id)}.{Spelling.OfferNearest(id, ids)}",
                _ when !seen.Add(id) => "An earlier entry names the same pipe. Give each once.",
                _ => null,
            };
    }
}

internal sealed class SurgePumpValidator : AbstractValidator<SurgePumpInput>
{
    public SurgePumpValidator()
    {
        RuleFor(pump => pump).SetValidator(new CurvePumpValidator()).When(pump => pump.Curve is not null);
        RuleFor(pump => pump.Link).Needed("the id of the file's pump").NamesAPump(pump => pump.Link);
        RuleFor(pump => pump.CheckValve).CheckedBy(new CheckValveValidator()).When(pump => pump.Curve is null);
        RuleFor(pump => pump.Curve)
            .Needed("without it the file's pump is kept, and only curveSpeed, inertia and checkValve apply")
            .When(DescribesAnotherPump);
    }

    private static bool DescribesAnotherPump(SurgePumpInput pump)
    {
        var statesNoRunning =
            pump is { Speed: null, Count: null, CurveImpeller: null, Impeller: null, Efficiency: null };
        var statesNoMachine =
            pump is
            {
                Tag: null,
                Stages: null,
                MinFlow: null,
                MaxTemperatureRise: null,
                Interpolation: null,
                CorrectForViscosity: null
            };
        return !statesNoRunning || !statesNoMachine;
    }
}
