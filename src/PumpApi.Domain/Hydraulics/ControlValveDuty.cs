namespace PumpApi.Domain.Hydraulics;

/// <summary>What a control valve does at one flow.</summary>
public sealed class ControlValveDuty
{
    private readonly string path;
    private readonly ValveAssessment assessment;

    private ControlValveDuty(
        EquipmentFlow item,
        ControlValve valve,
        PressurePoint inlet,
        Length allLosses,
        LineFlow line,
        string path,
        bool knowsOpening
    )
    {
        this.path = path;
        var liquid = line.Line.Conditions.Liquid;
        var head = item.HeadLoss + FurtherHeadOf(item);
        Name = item.Equipment.Name;
        Side = line.Line.Side;
        PressureDrop = liquid.PressureOf(head);
        Rating = item.Equipment.Rating;
        Authority = allLosses.Meters > 0 ? Percentage.FromFraction(head.Meters / allLosses.Meters) : null;
        InletPressure = inlet.AbsolutePressure;

        var situation = new ValveSituation(line.Flow, PressureDrop, InletPressure)
        {
            Pipe = inlet.Segment is { } index ? line.Segments[index].Segment.Bore : null,
            HidesOpening = !knowsOpening,
            HasFixedKv = item.Equipment.CanChoke && item.AdjustingHead is null,
            IsWideOpen = valve.Rated is null && item.AdjustingHead is null,
        };
        assessment = new ValveAssessment(valve with { Rated = Rating }, situation, liquid);
    }

    public string? Name { get; }

    /// <summary>The line that it is in.</summary>
    public Side Side { get; }

    public PressureDifference PressureDrop { get; }

    /// <summary>Its own, which allows for its reducers and for choking. Null where nothing flows, or none would do.</summary>
    public FlowCoefficient? Coefficient => assessment.Coefficient;

    /// <summary>Wide open.</summary>
    public FlowCoefficient? Rating { get; }

    public Percentage? Opening => assessment.Opening;

    /// <summary>Its loss over all friction and equipment losses, its own included.</summary>
    public Percentage? Authority { get; }

    /// <summary>Static.</summary>
    public AbsolutePressure InletPressure { get; }

    public PressureDifference? ChokedPressureDrop => assessment.ChokedDrop;

    /// <summary>In the direction of flow.</summary>
    internal static IReadOnlyList<ControlValveDuty> AllOf(SystemFlow system, bool knowsOpening)
    {
        if (!system.Suction.HasControlValve && !system.Discharge.HasControlValve)
            return [];

        var further = system
            .Discharge.Segments.SelectMany(segment => segment.Equipment)
            .Sum(item => FurtherHeadOf(item).Meters);
        var allLosses = system.Balance.Friction + system.Balance.Equipment + Length.FromMeters(further);
        return [.. AllOf(system.Suction, allLosses, knowsOpening), .. AllOf(system.Discharge, allLosses, knowsOpening)];
    }

    internal static void AddFindings(Findings findings, IReadOnlyList<ControlValveDuty> valves)
    {
        for (var index = 0; index < valves.Count; index++)
            valves[index].assessment.AddFindings(findings, valves[index].path);
    }

    private static IEnumerable<ControlValveDuty> AllOf(LineFlow line, Length allLosses, bool knowsOpening)
    {
        var inlets = new Queue<PressurePoint>(
            line.Points.Where(point => point.Location == PointLocation.EquipmentInlet)
        );
        foreach (var (index, segment) in line.Segments.Index())
        {
            foreach (var (place, item) in segment.Equipment.Index())
            {
                var inlet = inlets.Dequeue();
                if (item.Equipment.Control is not { } valve)
                    continue;
                var path = line.Line.Path.Item("segments", index).Item("equipment", place).Field("control");
                yield return new ControlValveDuty(item, valve, inlet, allLosses, line, path, knowsOpening);
            }
        }
    }

    /// <summary>What it takes beyond its own loss: to adjust the flow, or because it chokes.</summary>
    private static Length FurtherHeadOf(EquipmentFlow item) =>
        (item.AdjustingHead ?? (item.IsChoking ? item.ThrottlingHead : null)).GetValueOrDefault();
}
