namespace PumpApi.Documents.Sheets;

/// <summary>A control valve of a line or a network, in one case.</summary>
internal sealed record ValveRow(
    string Name,
    PressureDifference Drop,
    FlowCoefficient? Coefficient,
    Percentage? Opening,
    PressureDifference? ChokedDrop
)
{
    public string? Case { get; init; }

    public VolumeFlow? Flow { get; init; }

    public Percentage? Authority { get; init; }

    public Diameter? Orifice { get; init; }

    public AbsolutePressure? InletPressure { get; init; }

    public static ValveRow Of(LinkState link, ValveState valve) =>
        new(
            link.Link.Id,
            valve.PressureDrop,
            valve.Coefficient,
            valve.Opening,
            valve.Coefficient is null ? null : valve.ChokedPressureDrop
        )
        {
            Flow = link.Flow,
            Orifice = valve.Orifice,
        };

    public static IEnumerable<ValveRow> AllOf(NetworkSolution solution) =>
        solution.State is { } state
            ? from link in Enumerable.Range(0, solution.Network.Links.Count)
            let valve = state.ValveAt(link)
            where valve is not null
            select Of(state.LinkAt(link), valve)
            : [];

    public static IEnumerable<ValveRow> AllOf(IEnumerable<ControlValveDuty> valves) =>
        valves.Select(
            (valve, index) =>
                new ValveRow(
                    valve.Name ?? $"Valve {index + 1}",
                    valve.PressureDrop,
                    valve.Coefficient,
                    valve.Opening,
                    valve.ChokedPressureDrop
                )
                {
                    Authority = valve.Authority,
                    InletPressure = valve.InletPressure,
                }
        );
}

internal static class ValveBlocks
{
    extension(Chapter chapter)
    {
        /// <summary>Valves are bought by their Cv where units are US, and by their Kv elsewhere.</summary>
        public string CoefficientName => chapter.Units.System == UnitSystem.Us ? "Cv" : "Kv";

        public double? ValueOf(FlowCoefficient? coefficient) =>
            chapter.Units.System == UnitSystem.Us ? coefficient?.Cv : coefficient?.Kv;

        public string Describe(FlowCoefficient coefficient) =>
            $"{chapter.CoefficientName} {chapter.Bare(chapter.ValueOf(coefficient))}";

        public Grid? Valves(IEnumerable<ValveRow> valves, string caption = "Control valves") =>
            chapter.Table(
                caption,
                valves.GroupBy(valve => valve.Name).SelectMany(cases => cases),
                new("Valve", valve => valve.Name),
                new("Case", valve => valve.Case),
                new("Flow", valve => valve.Flow),
                new("Pressure drop", valve => valve.Drop),
                new(chapter.CoefficientName, valve => chapter.ValueOf(valve.Coefficient)),
                new("Opening", valve => valve.Opening),
                new("Authority", valve => valve.Authority),
                new("Inlet pressure", valve => valve.InletPressure),
                new("Chokes at", valve => valve.ChokedDrop),
                new("Orifice in its place", valve => valve.Orifice)
            );
    }
}
