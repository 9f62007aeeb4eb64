using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Inputs.Files;

/// <summary>An EPANET file that is solved for steady flow, at one time or through its run.</summary>
internal sealed class SteadyFileInput : FileInput, IViewQuery
{
    /// <summary>What a CSV has a row of. Default: links.</summary>
    public NetworkTable? Table { get; set; }

    /// <summary>
    /// <summary>
    /// What an SVG shows: the network, the long section, or with systemCurve the pump and system curves. Default:
    /// drawing.
    /// </summary>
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

    /// <summary>In place of the file's hydraulic step. It needs its unit, as in "10 s".</summary>
    [NeedsItsUnit, Within(1.0 / 3600, RunOptions.MostHours)]
    public Period? TimeStep { get; set; }

    /// <summary>Makers' pumps that stand in for the file's.</summary>
    [MaxLength(100), BodyOnly]
    public List<StandInInput>? Pumps { get; set; }

    internal SystemCurveQuery? CurveQuery =>
        SystemCurve is { } pump
            ? new(pump) { MaxFlow = MaxFlow, PointCount = PointCount ?? SystemCurveQuery.UsualPointCount }
            : null;

    internal override IReadOnlyList<StandInInput> StandIns => Pumps ?? [];

    internal override FileUse ToUse() => base.ToUse() with { TimeStep = TimeStep };
}

internal sealed class SteadyFileValidator : FileValidator<SteadyFileInput>
{
    public SteadyFileValidator()
    {
        RuleFor(query => query.SystemCurve).NamesAPump(query => query.SystemCurve);
        RuleFor(query => query.Pumps).EachCheckedBy(new StandInValidator());

        RuleFor(query => query.SystemCurve)
            .Needed("maxFlow, pointCount and chart=curve are about the pump that it names")
            .When(query => query is not { MaxFlow: null, PointCount: null, Chart: not NetworkChart.Curve });
    }
}
