namespace PumpApi.Domain.Pumps;

public enum DutyStatus
{
    Ok,
    BelowSystem,
    BeyondCurve,
    TooViscous,
}

/// <summary>Where the pump and system curves meet. It is stable where the pump falls below the system as the flow grows.</summary>
public sealed record Crossing(VolumeFlow Flow, Length TotalHead, bool IsStable);

/// <summary>Finds every crossing of a station's curve with a system's.</summary>
internal sealed class CrossingSearch
{
    /// <summary>Where both curves may rise, or both fall, the range is searched in this many cells.</summary>
    private const int Cells = 200;

    private readonly PumpStation station;
    private readonly PipingSystem system;

    public CrossingSearch(PumpStation station, PipingSystem system)
    {
        (this.station, this.system) = (station, system);
        if (station.IsTooViscous || !station.HasCurve)
        {
            Status = station.IsTooViscous ? DutyStatus.TooViscous : DutyStatus.BeyondCurve;
            return;
        }

        var flows = SampleFlows();
        var signs = flows.ConvertAll(SignAt);
        FindCrossings(flows, signs);
        var liesLeft = station.First > 0 && !signs.Contains(1) && station.Head(station.First).Exceeds(SystemHead(0));
        MeetsAtJump |= liesLeft && Duty is null && station is SharedHeadStation;
        Status =
            signs[^1] > 0 ? DutyStatus.BeyondCurve
            : Duty is not null ? DutyStatus.Ok
            : liesLeft || MeetsAtJump ? DutyStatus.BeyondCurve
            : DutyStatus.BelowSystem;
    }

    /// <summary>By flow.</summary>
    public List<Crossing> Crossings { get; } = [];

    public Crossing? Duty => Crossings.FindLast(crossing => crossing.IsStable);

    public DutyStatus Status { get; }

    public bool MeetsAtJump { get; private set; }

    /// <summary>A falling pump curve meets a rising system curve at most once, so only the rising stretches need points inside them.</summary>
    private List<double> SampleFlows()
    {
        List<double> flows = [station.First, station.Last];
        var cell = (station.Last - station.First) / Cells;
        foreach (
            var (from, to) in system.HeadMayFall
                ? station.RisingStretches.Append((station.First, station.Last))
                : station.RisingStretches
        )
        {
            flows.AddRange(from, to);
            flows.AddRange(
                Enumerable
                    .Range(1, Cells - 1)
                    .Select(index => station.First + (index * cell))
                    .Where(flow => flow > from && flow < to)
            );
        }

        return [.. flows.Where(flow => flow >= station.First && flow <= station.Last).Distinct().Order()];
    }

    private void FindCrossings(List<double> flows, List<int> signs)
    {
        var before = 0;
        for (var index = 0; index < flows.Count; index++)
        {
            if (signs[index] != 0)
            {
                if (index > 0 && signs[index - 1] == -signs[index])
                    Add(RootBetween(flows[index - 1], flows[index]), signs[index] < 0);
                before = signs[index];
            }
            else if (flows[index] > 0 && (index == flows.Count - 1 || signs[index + 1] != 0))
            {
                // The curves meet at a sample, or along a run of them that ends here.
                var after = index == flows.Count - 1 ? 0 : signs[index + 1];
                Add(flows[index], before > 0 ? after <= 0 : before == 0 && after < 0 && station.First > 0);
            }
        }
    }

    private double RootBetween(double low, double high)
    {
        var root = Roots.Between(flow => station.Head(flow) - SystemHead(flow), low, high);
        // At the step at Re 2000 the crossing belongs just past it, where the flow is in transition.
        return SignAt(root) > 0 ? Math.Min(high, root + (4 * Roots.Accuracy * (high - low))) : root;
    }

    private void Add(double flow, bool isStable)
    {
        if (station.JumpsOver(flow))
            MeetsAtJump = true;
        else
            Crossings.Add(
                new Crossing(VolumeFlow.FromCubicMetersPerSecond(flow), Length.FromMeters(station.Head(flow)), isStable)
            );
    }

    private int SignAt(double flow)
    {
        var (made, needed) = (station.Head(flow), SystemHead(flow));
        return made.Exceeds(needed) ? 1
            : made.IsUnder(needed) ? -1
            : 0;
    }

    private double SystemHead(double flow) => system.TotalHeadAt(VolumeFlow.FromCubicMetersPerSecond(flow)).Meters;
}
