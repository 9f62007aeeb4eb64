using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Inputs.Files;

/// <summary>An EPANET file, and what is asked of it. A field that the query has too may stand in either place.</summary>
internal sealed class FileInput : PresentedInput, IViewQuery, IHasIds, IStatesALiquid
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

    /// <summary>What a CSV has a row of. Default: links.</summary>
    public NetworkTable? Table { get; set; }

    /// <summary>
    /// What an SVG shows: the network, the long section, or with systemCurve the pump and system curves. Default: drawing.
    /// </summary>
    public NetworkChart? Chart { get; set; }

    /// <summary>The id of a pump, whose system curve is wanted.</summary>
    public string? SystemCurve { get; set; }

    /// <summary>The system curve takes even steps from 0 to this. Default: 1.5 times the duty.</summary>
    [Within(1e-9, 1e7)]
    public VolumeFlow? MaxFlow { get; set; }

    /// <summary>Points of the system curve, ends included. Default: 31.</summary>
    [Within(2, NetworkCurveInput.MostFlows)]
    public int? PointCount { get; set; }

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

    /// <summary>In place of the file's hydraulic step. It needs its unit, as in "10 s".</summary>
    [NeedsItsUnit, Within(1.0 / 3600, RunOptions.MostHours)]
    public Period? TimeStep { get; set; }

    /// <summary>Makers' pumps that stand in for the file's.</summary>
    [MaxLength(100), BodyOnly]
    public List<StandInInput>? Pumps { get; set; }

    IEnumerable<string> IHasIds.PumpIds => Given(File).Links.OfType<PumpLink>().Select(pump => pump.Id);

    internal EpanetFile? File { get; set; }

    internal SystemCurveQuery? CurveQuery =>
        SystemCurve is { } pump
            ? new(pump) { MaxFlow = MaxFlow, PointCount = PointCount ?? SystemCurveQuery.UsualPointCount }
            : null;

    bool IHasIds.HasNodeOrLink(string id) =>
        Given(File).Nodes.Any(node => node.Id == id) || Given(File).Links.Any(link => link.Id == id);

    void IStatesALiquid.FindTemperature() { }

    Density? IStatesALiquid.FindDensity(Faults? unread) => File?.Density;

    internal FileUse ToUse()
    {
        var use = new FileUse
        {
            Drive = MotorInput.Usual.ToDrive(UnitSystem),
            RequiredPressure = RequiredPressure?.ToPressure(),
            PressureRating = PressureRating,
            TimeStep = TimeStep,
            Offers = (Pumps ?? []).ToDictionary(pump => Given(pump.Link), pump => pump.ToOffer()),
        };
        return Temperature is { } temperature ? use with { Temperature = temperature } : use;
    }
}

internal sealed class FileValidator : AbstractValidator<FileInput>
{
    public FileValidator()
    {
        RuleFor(query => query.SystemCurve).NamesAPump(query => query.SystemCurve);
        RuleFor(query => query.Pumps).EachCheckedBy(new StandInValidator());
        RuleFor(query => query.Pumps)
            .RefusedIf(query => query.Pumps?.DistinctBy(pump => pump.Link).Count() < query.Pumps?.Count)
            .WithMessage(
                "Two of them name the same link. To compare offers, use candidates on /network/epanet/simulation."
            );
        RuleFor(query => query.SystemCurve)
            .Needed("maxFlow, pointCount and chart=curve are about the pump that it names")
            .When(query => query is not { MaxFlow: null, PointCount: null, Chart: not NetworkChart.Curve });
        RuleFor(query => query.Temperature).CoveredBy(_ => new Water());
    }
}
