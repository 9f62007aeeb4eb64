using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Pumps;

public enum DutyStatus
{
    Ok,
    BelowSystem,
    BeyondCurve,
    TooViscous,
}

/// <summary>
/// Where the pump and system curves meet. It is stable where the pump falls below the system as the flow grows.
/// </summary>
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
        this.station = station;
        this.system = system;
        if (station.IsTooViscous || !station.HasCurve)
        {
            Status = station.IsTooViscous ? DutyStatus.TooViscous : DutyStatus.BeyondCurve;
            return;
        }

        if (station.MeetInFlow(system) is { } meeting)
        {
            Status = meeting.IsPastTheirCurves ? DutyStatus.BeyondCurve : DutyStatus.BelowSystem;
            if (meeting.Duty is var (flow, head))
            {
                Status = DutyStatus.Ok;
                Crossings.Add(new Crossing(flow, head, IsStable: true));
            }

            return;
        }

        var flows = SampleFlows();
        var gaps = flows.ConvertAll(GapAt);
        FindCrossings(flows, gaps);

        var meetsLeftOfData = MeetsLeftOfData(gaps);
        var dataStartsWithAJump = station is SharedHeadStation;
        MeetsAtJump |= meetsLeftOfData && dataStartsWithAJump && Duty is null;

        if (gaps[^1] == Gap.PumpAbove)
            Status = DutyStatus.BeyondCurve;
        else if (Duty is not null)
            Status = DutyStatus.Ok;
        else if (meetsLeftOfData || MeetsAtJump)
            Status = DutyStatus.BeyondCurve;
        else
            Status = DutyStatus.BelowSystem;
    }

    private enum Gap
    {
        None,
        PumpAbove,
        PumpBelow,
    }

    /// <summary>By flow.</summary>
    public List<Crossing> Crossings { get; } = [];

    public Crossing? Duty => Crossings.FindLast(crossing => crossing.IsStable);

    public DutyStatus Status { get; }

    public bool MeetsAtJump { get; private set; }

    /// <summary>
    /// A falling pump curve meets a rising system curve at most once, so only the rising stretches need points inside
    /// them.
    /// </summary>
    private List<double> SampleFlows()
    {
        List<double> flows = [station.First, station.Last];
        var stretches = station.RisingStretches;
        if (system.HeadMayFall)
            stretches = stretches.Append((station.First, station.Last));

        var cell = (station.Last - station.First) / Cells;
        foreach (var (from, to) in stretches)
        {
            var cellEnds = Enumerable.Range(1, Cells - 1).Select(index => station.First + (index * cell));
            flows.AddRange(from, to);
            flows.AddRange(cellEnds.Where(flow => flow > from && flow < to));
        }

        return [.. flows.Where(flow => flow >= station.First && flow <= station.Last).Distinct().Order()];
    }

    private void FindCrossings(List<double> flows, List<Gap> gaps)
    {
        var before = Gap.None;
        for (var index = 0; index < flows.Count; index++)
        {
            var here = gaps[index];
            if (here != Gap.None)
            {
                var changedSides = index > 0 && gaps[index - 1] != Gap.None && gaps[index - 1] != here;
                if (changedSides)
                    Add(RootBetween(flows[index - 1], flows[index]), isStable: here == Gap.PumpBelow);
                before = here;
                continue;
            }

            // The curves meet at this sample. Along a run of such samples, the last one counts.
            var isLast = index == flows.Count - 1;
            var after = isLast ? Gap.None : gaps[index + 1];
            var meetingEndsHere = isLast || after != Gap.None;
            if (flows[index] > 0 && meetingEndsHere)
            {
                var fallsThroughSystem = before is Gap.PumpAbove && after is not Gap.PumpAbove;
                var startsOnSystem = before is Gap.None && after is Gap.PumpBelow && station.First > 0;
                Add(flows[index], isStable: fallsThroughSystem || startsOnSystem);
            }
        }
    }

    /// <summary>
    /// The curve starts above zero flow and never exceeds the system's, but its first head would lift the liquid.
    /// </summary>
    private bool MeetsLeftOfData(List<Gap> gaps)
    {
        if (station.First == 0 || gaps.Contains(Gap.PumpAbove))
            return false;
        return station.Head(station.First).Exceeds(SystemHead(0));
    }

    private double RootBetween(double low, double high)
    {
        var root = Roots.Between(flow => station.Head(flow) - SystemHead(flow), low, high);
        // At the step at Re 2000 the crossing belongs just past it, where the flow is in transition.
        var justPast = Math.Min(high, root + (4 * Roots.Accuracy * (high - low)));
        return GapAt(root) == Gap.PumpAbove ? justPast : root;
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

    private Gap GapAt(double flow)
    {
        var made = station.Head(flow);
        var needed = SystemHead(flow);
        if (made.Exceeds(needed))
            return Gap.PumpAbove;
        return made.IsUnder(needed) ? Gap.PumpBelow : Gap.None;
    }

    private double SystemHead(double flow) => system.TotalHeadAt(VolumeFlow.FromCubicMetersPerSecond(flow)).Meters;
}
