using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>The fire pumps of a network, each tried on its supply and against the requirements.</summary>
internal sealed class NetworkFire
{
    private readonly Network network;
    private readonly WorkBudget budget;
    private readonly Dictionary<int, (int Link, int Segment, Velocity Velocity)?> suctionPipes = [];

    public NetworkFire(Network network, IEnumerable<int> pumps, WorkBudget budget)
    {
        this.network = network;
        this.budget = budget;
        Duties = pumps.ToDictionary(link => link, DutyOf);
    }

    /// <summary>By the indexes of their links.</summary>
    public Dictionary<int, FireDuty> Duties { get; }

    /// <summary>The indexes of their links, open or closed.</summary>
    public static IEnumerable<int> PumpsOf(Network network) =>
        Enumerable
            .Range(0, network.Links.Count)
            .Where(link => network.Links[link] is CurvePumpLink { Pump.Fire: not null });

    /// <param name="warnings">Takes the warnings.</param>
    /// <param name="checks">Takes the checks.</param>
    /// <param name="solution">Whose pipes are held at churn.</param>
    /// <param name="dutyOf">One unit's flow in a pump's link, where it has one, and whether it would run past its curve.</param>
    public void AddFindings(
        CappedWarnings warnings,
        CheckTally checks,
        NetworkSolution solution,
        Func<int, (VolumeFlow? Flow, bool IsPastItsCurve)> dutyOf
    )
    {
        var found = new Findings { Checks = checks };
        var atChurn = new NetworkAtShutOff(solution, isChurn: true);
        foreach (var (link, fire) in Duties)
        {
            var (flow, isPastItsCurve) = dutyOf(link);
            FireChecks.Add(
                found,
                fire,
                Network.LinkPath(link).Field("pump"),
                fire.Demand?.Flow * (1.0 / fire.Running.Pump.Count) ?? flow,
                isPastItsCurve
            );
            warnings.Take(found.Warnings, network.Links[link].Name);
            atChurn.AddPump(link, fire.Churn.DischargePressure, needs: null);
        }

        var fastestInEach = suctionPipes
            .Values.OfType<(int Link, int Segment, Velocity Velocity)>()
            .OrderByDescending(pipe => pipe.Velocity.MetersPerSecond)
            .DistinctBy(pipe => (pipe.Link, pipe.Segment));
        foreach (var (link, segment, velocity) in fastestInEach)
        {
            found.Add(FireChecks.OfSuctionPipe(Network.LinkPath(link).Item("segments", segment), velocity));
            warnings.Take(found.Warnings, network.Links[link].Name);
        }

        atChurn.AddChecks(warnings, checks);
    }

    private FireDuty DutyOf(int link)
    {
        var pump = (CurvePumpLink)network.Links[link];
        var running = new RunningPump(pump.Pump, network.Conditions.Liquid);
        var supply = new FireSupply(network, link, budget);
        var fire = new FireDuty(running, network.Conditions.Liquid, pump.Efficiency, network.Drive, supply.At)
        {
            Demand = DemandOn(link, running),
        };
        suctionPipes[link] = supply.SuctionPipeAt(fire.Overload.Flow);
        return fire;
    }

    /// <summary>
    /// A pump that is still to be sized stands in for it, and for each other fire pump that is open. Other drives
    /// keep their own speeds.
    /// </summary>
    private FireDemand? DemandOn(int link, RunningPump running)
    {
        Link StandInFor(Link own, int index) =>
            own switch
            {
                CurvePumpLink { Pump.Fire: not null }
                    when index == link || (!own.IsClosed && !network.Links[link].IsClosed) => new SizedPumpLink(
                    own.Id,
                    own.From,
                    own.To
                )
                {
                    RequiredFlow = own.RequiredFlow,
                },
                CurvePumpLink { Pump.Fire: not null } => own with { IsClosed = true },
                CurvePumpLink real => real with { HasDrive = false },
                _ => own,
            };

        var inlet = network.Ends[link].From;
        var analysis = new NetworkAnalysis(
            new NetworkModel(network.With(network.Nodes, [.. network.Links.Select(StandInFor)]), budget)
        );
        var isSized = analysis.Solve() == NetworkStatus.Ok && analysis.Requirements.InForce.Count > 0;
        if (!isSized || analysis.Model.HeadOf(inlet) is not { } supply || analysis.Sizing() is not { } sizing)
            return null;

        GaugePressure RaisedBy(Length head) =>
            network.Conditions.PressureOf((supply + head).Meters, network.Nodes[inlet].PressureElevation);

        var flow = VolumeFlow.FromCubicMetersPerSecond(analysis.Model.FlowOf(link));
        var made = running.Curve.HeadAt(flow * (1.0 / running.Pump.Count));
        return new FireDemand(flow, RaisedBy(sizing.TotalHead), made is { } available ? RaisedBy(available) : null);
    }
}
