using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Sheets;

/// <summary>What a sheet says of displacement pumps.</summary>
internal static class DisplacementBlocks
{
    public static Paragraph Method { get; } =
        new(
            "With speed ratio s, a displacement pump gives Q = s Q₀ − slip(Δp) × √(the curve's viscosity / the liquid's), and takes s times the curve's power. "
                + "A reciprocating one has s in the root's place. The points are joined by straight lines. A slowed motor keeps its torque, so its load is that power / s."
        );

    /// <summary>Those of one unit, for a table that has a column for each pump or case.</summary>
    public static IEnumerable<Column<T>> Figures<T>(Func<T, PumpDuty?> dutyOf) =>
        [
            new("Slip", item => dutyOf(item)?.Slip),
            new("Relieved flow", item => dutyOf(item)?.RelievedFlow),
            new("Peak pressure", item => dutyOf(item)?.Pulsation?.PeakPressure),
            new("Dampener's gas volume", item => dutyOf(item)?.Pulsation?.DampenerVolume),
            new("Least set pressure", item => dutyOf(item)?.Relief?.LeastSetPressure),
            new("Set pressure", item => dutyOf(item)?.Relief?.SetPressure),
            new("Pressure at full relief", item => dutyOf(item)?.Relief?.FullFlowPressure),
            new("Power at full relief", item => dutyOf(item)?.Relief?.AbsorbedPower),
        ];

    extension(Chapter chapter)
    {
        /// <summary>Null where none of these is a displacement pump.</summary>
        public Grid? DisplacementPumps(IEnumerable<(string Name, PumpDuty? Duty)> pumps) =>
            chapter.Table(
                "Displacement pumps: one unit of each",
                pumps.Where(pump => pump.Duty?.Relief is not null),
                [new("Pump", pump => pump.Name), .. Figures<(string Name, PumpDuty? Duty)>(pump => pump.Duty)]
            );

        public Grid? DisplacementCurves(IEnumerable<(string Name, Pump Pump)> pumps) =>
            chapter.Table(
                "Displacement pumps' curves, as given",
                from pump in pumps
                from point in pump.Pump.Displacement?.Points ?? []
                select (pump.Name, pump.Pump, Point: point),
                new("Pump", row => row.Name),
                new("Speed", row => row.Pump.CurveSpeed),
                new("Viscosity", row => row.Pump.Displacement?.Viscosity),
                new("Pressure", row => row.Point.Pressure),
                new("Flow", row => row.Point.Flow),
                new("Power", row => row.Point.Power),
                new("NPSHr", row => row.Point.Npshr)
            );

        /// <summary>The table of a network's displacement pumps, and the chart of those with a curve.</summary>
        public IEnumerable<Block?> DisplacementPumps(NetworkSolution solution)
        {
            var pumps = solution
                .Network.Links.Select((link, index) => (link.Id, Duty: solution.State?.PumpAt(index)))
                .Where(pump => pump.Duty is not null)
                .ToList();
            yield return chapter.DisplacementPumps(pumps);

            var drawn = pumps
                .Select(pump =>
                    DrawnDisplacement.Of(
                        pump.Id,
                        pump.Duty?.OnCurve?.Running,
                        pump.Duty,
                        solution.Network.Conditions.Liquid
                    )
                )
                .OfType<DrawnDisplacement>()
                .Take(Chart.Colors.Length)
                .ToList();
            yield return drawn.Count == 0
                ? null
                : new Picture(
                    DisplacementChart.Draw("Displacement pumps", subtitle: null, drawn, chapter.Units),
                    HeightInMillimeters: 115
                );
        }
    }
}
