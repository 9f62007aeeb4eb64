using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Sheets;

/// <summary>A fire pump on a sheet.</summary>
internal static class FireBlocks
{
    private const string Source =
        "The fire pump's limits are based on NFPA 20, from secondary sources. This is no listing and no approval: check them against the edition that applies. Pressures are total and gauge, and at churn constant losses count as 0.";

    extension(Chapter chapter)
    {
        /// <summary>Its three points, its demand and its chart.</summary>
        public IEnumerable<Block?> FirePump(string? name, FireDuty? fire, Liquid liquid)
        {
            if (fire is null)
                yield break;

            (string Name, FirePoint Point)[] points =
            [
                ("Churn, 0%", fire.Churn),
                ("Rated, 100%", fire.Rated),
                ("Overload, 150%", fire.Overload),
            ];
            var table = chapter.Table(
                $"Fire pump {name}".TrimEnd() + ": one unit, running alone",
                points,
                new("Point", row => row.Name),
                new("Flow", row => row.Point.Flow),
                new("Net pressure", row => row.Point.NetPressure),
                new("Suction pressure", row => row.Point.SuctionPressure),
                new("Discharge pressure", row => row.Point.DischargePressure),
                new("Absorbed power", row => row.Point.AbsorbedPower)
            );
            yield return Given(table) with
            {
                Note = Source,
            };
            yield return chapter.Figures(
                "Demand at its outlet",
                ("Flow", fire.Demand?.Flow),
                ("Required pressure", fire.Demand?.RequiredPressure),
                ("Available pressure", fire.Demand?.AvailablePressure)
            );
            yield return new Picture(FireChart.Draw(name, fire, liquid, chapter.Units), HeightInMillimeters: 110);
        }

        /// <summary>Each in the case whose supply is the weakest at overload.</summary>
        public IEnumerable<Block?> FirePumps(
            IEnumerable<(string Pump, string Case, FireDuty? Fire, Liquid Liquid)> inCases
        ) =>
            inCases
                .Where(one => one.Fire is not null)
                .GroupBy(one => one.Pump)
                .Select(cases =>
                    cases.MinBy(one => one.Fire?.Overload.SuctionPressure?.Pascals ?? double.NegativeInfinity)
                )
                .SelectMany(worst => chapter.FirePump($"{worst.Pump}, case {worst.Case}", worst.Fire, worst.Liquid));

        public IEnumerable<Block?> FirePumps(OperatingPoint point) =>
            point.Fire.SelectMany(fire =>
                chapter.FirePump(fire?.Running.Pump.Tag, fire, point.System.Conditions.Liquid)
            );

        public IEnumerable<Block?> FirePumps(NetworkSolution solution) =>
            solution.Network.Links.SelectMany(
                (link, index) => chapter.FirePump(link.Id, solution.FireAt(index), solution.Network.Conditions.Liquid)
            );
    }
}
