using PumpApi.Domain.Duties;

namespace PumpApi.Domain.Pumps;

/// <summary>Where real pumps will run in a system, or why they will not.</summary>
public sealed class OperatingPoint
{
    /// <param name="system">The piping.</param>
    /// <param name="station">The pumps.</param>
    /// <param name="basis">
    /// Of its pump only the efficiency, for a curve that has none, and the NPSH margin apply.
    /// </param>
    /// <param name="adjustment">A flow to deliver, and by what means.</param>
    public OperatingPoint(PipingSystem system, PumpStation station, DesignBasis basis, Adjustment? adjustment = null)
    {
        if (adjustment is { By: not AdjustBy.Speed } && station.Pumps[0].Displacement is not null)
            throw new ArgumentException("Only its speed adjusts a displacement pump.", nameof(adjustment));
        if (adjustment?.By == AdjustBy.Valve)
            system = system.WithControlValveOpen();
        System = system;
        Basis = basis;
        StationAsGiven = station;
        var stage = new Stage(station, Status: null);
        if (adjustment is { By: AdjustBy.Speed } && IsStaged)
            stage = StageSearch.Run(system, station, basis, adjustment.Flow);
        else if (
            adjustment is not null
            && new AdjustmentSearch(adjustment, station, system).Run() is var (status, adjusted)
        )
            stage = new Stage(adjusted, status);

        Station = stage.Station;
        Search = new CrossingSearch(Station, system);
        Status = stage.Status ?? Search.Status;
        UnmetFlow = stage.Status is null ? adjustment?.Flow : null;
        var dutyFlow = stage.Status is null ? Search.Duty?.Flow : adjustment?.Flow;
        if (Status == DutyStatus.Ok && dutyFlow is { } flow)
            Duty = new Duty(
                Station,
                system,
                flow,
                basis,
                isThrottled: adjustment?.By == AdjustBy.Valve,
                stage.IsAtRest
            );
    }

    /// <summary>With a control valve that adjusts the flow wide open.</summary>
    public PipingSystem System { get; }

    /// <summary>After an adjustment of speed or trim, where that succeeded.</summary>
    public PumpStation Station { get; }

    public DutyStatus Status { get; }

    /// <summary>By flow, and before any valve.</summary>
    public IReadOnlyList<Crossing> Crossings => Search.Crossings;

    /// <summary>Null unless the status is <see cref="DutyStatus.Ok"/>.</summary>
    public Duty? Duty { get; }

    /// <summary>The flow that is wanted, if one is. A duty that falls short of it is warned of.</summary>
    public VolumeFlow? DesignFlow { get; init; }

    /// <summary>One for each of the pumps, whatever the status. Null for one that is no fire pump.</summary>
    public IReadOnlyList<FireDuty?> Fire => field ??= LineFire.DutiesOf(this);

    /// <summary>The design flow, and the system's head there.</summary>
    public HeadPoint? DesignPoint => DesignFlow is { } flow ? new HeadPoint(flow, System.TotalHeadAt(flow)) : null;

    /// <summary>The same with the margins. They do not move the duty.</summary>
    public HeadPoint? RatedPoint => DesignFlow is { } flow ? Basis.Margins?.Raise(flow, System) : null;

    /// <summary>The system at the duty, else at the design flow, else at the end of the pumps' curve.</summary>
    public SystemFlow Working => field ??= Duty?.AsRun ?? System.At(DesignFlow ?? Station.MaxFlow);

    /// <summary>The end of the pumps' curve, or the design flow where that is greater.</summary>
    public VolumeFlow FarthestFlow =>
        DesignFlow is { } design && design.CubicMetersPerSecond > Station.Last ? design : Station.MaxFlow;

    /// <summary>Before any adjustment.</summary>
    internal PumpStation StationAsGiven { get; }

    /// <summary>
    /// Whether the line goes over a crest that these pumps cannot lift to. Only a curve from zero flow can tell.
    /// </summary>
    internal bool CannotFillLine =>
        System.FillingHead is { } needed && Station.ShutOffIsKnown && Station.GreatestHead.IsUnder(needed.Meters);

    /// <summary>The wanted flow, where no number of a staged pump's units meets it.</summary>
    internal VolumeFlow? UnmetFlow { get; }

    internal bool HasFirePump => Station.Pumps.Any(running => running.Pump.Fire is not null);

    internal DesignBasis Basis { get; }

    internal CrossingSearch Search { get; }

    private bool IsStaged => StationAsGiven is { Arrangement: Arrangement.Parallel, Pumps: [{ Pump.IsStaged: true }] };

    /// <summary>The warnings that hold with any pump and at any flow.</summary>
    public static IReadOnlyList<Warning> FindInputWarnings(PipingSystem system, DesignBasis basis)
    {
        List<Warning> warnings = [];
        SystemWarnings.AddForInput(warnings, system.Suction, system.Discharge);
        DutyWarnings.AddForBasis(warnings, basis);
        return warnings;
    }

    /// <summary>
    /// What the system offers these pumps at a flow of all together. Null where the vapor pressure is not known.
    /// </summary>
    public Npsh? NpshAt(VolumeFlow flow) => Npsh.At(System.Suction, flow, Basis.Pump.ForNpshOf(Station));

    /// <summary>The system's head with any valve left at its opening at the duty.</summary>
    public Length ThrottledHeadAt(VolumeFlow flow)
    {
        if (Duty is not { Flow.CubicMetersPerSecond: > 0 } duty)
            return System.TotalHeadAt(flow);
        var share = flow.CubicMetersPerSecond / duty.Flow.CubicMetersPerSecond;
        return System.TotalHeadAt(flow) + (duty.AsRun.Discharge.ValveHead * (share * share));
    }

    /// <summary>One unit of each pump, at a flow of all together that is on their curve.</summary>
    public IReadOnlyList<UnitDuty> UnitsAt(VolumeFlow flow) =>
        Duty.UnitsOf(Station, System.At(flow), Basis, NpshAt(flow));

    /// <param name="pathOfPump">The input path of the pump at an index; <c>pumps[i]</c> by default.</param>
    public IReadOnlyList<Warning> FindWarnings(Func<int, string>? pathOfPump = null) => Judge(pathOfPump).Warnings;

    /// <param name="pathOfPump">The input path of the pump at an index; <c>pumps[i]</c> by default.</param>
    public Judgment Judge(Func<int, string>? pathOfPump = null) =>
        DutyWarnings.Judge(this, pathOfPump ?? (index => $"pumps[{index}]"));
}
