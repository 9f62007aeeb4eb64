namespace PumpApi.Features.Reports;

/// <summary>
/// A system with its cases and its alternatives: the request of a life-cycle cost, or of a report.
/// </summary>
internal interface IStudyRequest
{
    OptionalCasesInput Study { get; }

    CostInput Cost { get; }

    /// <summary>Null for a life-cycle cost.</summary>
    ReportInput? Report { get; }

    ReportRunInput? Run { get; }

    double? EnergyPrice { get; }

    double? HoursPerYear { get; }

    /// <summary>Its links, segments and pieces of equipment.</summary>
    long Parts { get; }

    StudiedSystem ToSystem(ReadOnlyMemory<byte> posted);
}

internal abstract class StudiedLineRequest : LineRequest<CostedLineInput>, IStudyRequest
{
    [Part]
    public OptionalCasesInput Study { get; } = new();

    [Part]
    public CostInput Cost { get; } = new();

    ReportInput? IStudyRequest.Report => (this as ReportRequest)?.Report;

    ReportRunInput? IStudyRequest.Run => null;

    double? IStudyRequest.EnergyPrice => System.EnergyPrice;

    double? IStudyRequest.HoursPerYear => System.Operation?.HoursPerYear;

    long IStudyRequest.Parts => System.Parts;

    StudiedSystem IStudyRequest.ToSystem(ReadOnlyMemory<byte> posted) => new StudiedLine(System, posted);
}

internal abstract class StudiedNetworkRequest : SystemRequest<NetworkInput>, IStudyRequest
{
    [Part]
    public OptionalCasesInput Study { get; } = new();

    /// <summary>The shut-off head of a pump without a curve, over its greatest head. Default: 1.25.</summary>
    [Within(1, 5, Hint = "It is a multiplier: for 25% more write 1.25.")]
    public double? ShutOffRatio { get; set; }

    [Part]
    public CostInput Cost { get; } = new();

    ReportInput? IStudyRequest.Report => (this as NetworkReportRequest)?.Report;

    ReportRunInput? IStudyRequest.Run => (this as NetworkReportRequest)?.Run;

    double? IStudyRequest.EnergyPrice => System.Operation?.EnergyPrice;

    double? IStudyRequest.HoursPerYear => System.Operation?.HoursPerYear;

    long IStudyRequest.Parts => System.Parts;

    internal override bool NeedsHoursOfOperation => false;

    StudiedSystem IStudyRequest.ToSystem(ReadOnlyMemory<byte> posted) =>
        new StudiedNetwork(System, ShutOffRatio, posted);
}

/// <summary>A line, its cases, and the designs to compare.</summary>
[Needs("suction", "discharge", "alternatives", "economics")]
internal sealed class CostRequest : StudiedLineRequest;

/// <summary>A network, its cases, and the designs to compare.</summary>
[Needs("alternatives", "economics")]
internal sealed class NetworkCostRequest : StudiedNetworkRequest
{
    /// <summary>As the route of the cases does, it accepts a request that was written for a run.</summary>
    [Part]
    public RunInput OfARun { get; } = new();
}

/// <summary>A line, described once, and the studies that it needs. Each is optional, and one is needed.</summary>
[Needs("suction", "discharge")]
[Hint("duration", "Give it in each of the surges.")]
[Hint("run", "A run needs a network. Post to /network/report.")]
internal sealed class ReportRequest : StudiedLineRequest
{
    [Part]
    public ReportInput Report { get; } = new();
}

/// <summary>
/// A network, described once, and the studies that it needs. Each is optional, and one is needed.
/// </summary>
[Hint("duration", "Give it in run, where it is in hours, or in each of the surges, where it is in seconds.")]
internal sealed class NetworkReportRequest : StudiedNetworkRequest
{
    /// <summary>
    /// A run through time. Its patterns and alternate belong to the system, and stand beside the nodes.
    /// </summary>
    public ReportRunInput? Run { get; set; }

    [Part]
    public ReportInput Report { get; } = new();
}
