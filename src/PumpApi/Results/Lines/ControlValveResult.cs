namespace PumpApi.Results.Lines;

/// <summary>What a control valve does at this flow.</summary>
internal sealed class ControlValveResult(ControlValveDuty valve)
{
    /// <summary>As given.</summary>
    public string? Name => valve.Name;

    /// <summary>With adjust valve, the first in the discharge line takes the valve head too.</summary>
    public PressureDifference PressureDrop => valve.PressureDrop;

    /// <summary>Its own, which allows for its reducers and for choking.</summary>
    public double? Kv => valve.Coefficient?.Kv;

    /// <summary>The same as Cv.</summary>
    public double? Cv => valve.Coefficient?.Cv;

    /// <summary>Where it has a rating. Without pumps, only at the design flow as posted.</summary>
    public Percentage? Opening => valve.Opening;

    /// <summary>Its loss over all friction and equipment losses, its own included.</summary>
    public Percentage? Authority => valve.Authority;

    /// <summary>Static, as in the pressure profile.</summary>
    public AbsolutePressure InletAbsolutePressure => valve.InletPressure;

    /// <summary>Above this drop it cavitates or flashes. </summary>
    public PressureDifference? ChokedPressureDrop => valve.ChokedPressureDrop;

    public static IEnumerable<ControlValveResult>? Of(IReadOnlyList<ControlValveDuty>? valves) =>
        valves is { Count: > 0 } ? valves.Select(valve => new ControlValveResult(valve)) : null;
}
