using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Inputs.Files;

/// <summary>An EPANET file, and what is asked of it. A field that the query has too may stand in either place.</summary>
internal abstract class FileInput : PresentedInput, IHasIds, IStatesALiquid
{
    /// <summary>The file's text.</summary>
    [Required, BodyOnly, ReadBy<FileTextReader>]
    public string? Inp { get; set; }

    /// <summary>
    /// Of the answer, and of a bare number here. Default: us for a file in US flow units, else metric.
    /// </summary>
    public new UnitSystem? Units
    {
        get => base.Units;
        set => base.Units = value;
    }

    /// <summary>A file's links have no segments, so both give the same. Default: summary.</summary>
    public NetworkDetail? Detail { get; set; }

    /// <summary>Of the water, for NPSHa alone. Default: 20 degC.</summary>
    [Within(-273, 2000)]
    public Temperature? Temperature { get; set; }

    /// <summary>The id of the node that the long section starts at. Default: the inlet of the first pump that runs.</summary>
    public string? From { get; set; }

    /// <summary>The id of the node that it ends at. Default: it follows the greatest flow.</summary>
    public string? To { get; set; }

    /// <summary>Answers for this time of the file's run. Default: 0.</summary>
    [Within(0, RunOptions.MostHours)]
    public Period? At { get; set; }

    /// <summary>For every junction with a demand; gauge when bare, or a head: "20 m".</summary>
    [PressureOrHead, Within(0, 10_000)]
    public Reading? RequiredPressure { get; set; }

    /// <summary>
    /// The greatest gauge pressure of every pipe: 16, "235 psi" or "PN16". Without it the pipes are not checked.
    /// </summary>
    [ReadBy<RatingReader>, Rating]
    public GaugePressure? PressureRating { get; set; }

    IEnumerable<string> IHasIds.PumpIds => Given(File).Links.OfType<PumpLink>().Select(pump => pump.Id);

    internal EpanetFile? File { get; set; }

    bool IHasIds.HasNodeOrLink(string id) =>
        Given(File).Nodes.Any(node => node.Id == id) || Given(File).Links.Any(link => link.Id == id);

    void IStatesALiquid.FindTemperature() { }

    Density? IStatesALiquid.FindDensity(Faults? unread) => File?.Density;

    internal abstract IReadOnlyList<StandInInput> StandIns { get; }

    internal virtual FileUse ToUse()
    {
        var use = new FileUse
        {
            Drive = MotorInput.Usual.ToDrive(UnitSystem),
            RequiredPressure = RequiredPressure?.ToPressure(),
            PressureRating = PressureRating,

            Offers = StandIns
                .Where(pump => pump.Curve is not null)
                .ToDictionary(pump => Given(pump.Link), pump => pump.ToOffer()),
        };
        return Temperature is { } temperature ? use with { Temperature = temperature } : use;
    }
}

internal abstract class FileValidator<T> : AbstractValidator<T>
    where T : FileInput
{
    protected FileValidator()
    {
        RuleFor(file => file.Temperature).CoveredBy(_ => new Water());
        RuleFor(file => file.StandIns)
            .RefusedIf(file => file.StandIns.DistinctBy(pump => pump.Link).Count() < file.StandIns.Count)
            .WithMessage(
                "Two of them name the same link. To compare offers, use candidates on /network/epanet/simulation."
            )
            .OverridePropertyName("Pumps");
    }
}
