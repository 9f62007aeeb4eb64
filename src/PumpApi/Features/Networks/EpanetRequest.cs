using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Features.Networks;

/// <summary>The query of /network/epanet, and the file that came with it.</summary>
internal sealed class EpanetRequest : UnitsRequest, IViewQuery
{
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

    internal EpanetFile? File { get; set; }

    internal override long Effort => (File?.Links.Count ?? 0) * (5 + (3L * (CurveQuery?.PointCount ?? 0)));

    /// <summary>A file has several times the links of a JSON body of its size.</summary>
    internal override bool IsHuge => File?.Links.Count > 60_000;

    private SystemCurveQuery? CurveQuery =>
        SystemCurve is { } pump
            ? new(pump) { MaxFlow = MaxFlow, PointCount = PointCount ?? SystemCurveQuery.UsualPointCount }
            : null;

    internal NetworkResponse Answer(WorkBudget budget)
    {
        var drive = MotorInput.Usual.ToDrive(UnitSystem);
        var solution = NetworkResponse.Solve(() => Given(File).Solve(CurveQuery, Temperature, drive, budget));
        return new NetworkResponse(this, solution, Detail ?? NetworkDetail.Summary)
        {
            View = NetworkView.Of(this, solution.Network.Nodes),
            File = File,
            Warnings = this.InItsUnits([.. solution.Warnings]),
        };
    }
}

internal sealed class EpanetValidator : AbstractValidator<EpanetRequest>
{
    public EpanetValidator()
    {
        RuleFor(query => query.SystemCurve)
            .Needed("maxFlow, pointCount and chart=curve are about the pump that it names")
            .When(query => query is not { MaxFlow: null, PointCount: null, Chart: not NetworkChart.Curve });
        RuleFor(query => query.Temperature).CoveredBy(_ => new Water());
    }
}
