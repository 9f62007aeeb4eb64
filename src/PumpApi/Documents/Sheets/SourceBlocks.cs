namespace PumpApi.Documents.Sheets;

/// <summary>The wells and the town's mains of a sheet.</summary>
internal static class SourceBlocks
{
    extension(Chapter chapter)
    {
        public string? TestOf(Sag? sag) =>
            sag switch
            {
                Drawdown well =>
                    $"the level falls {string.Join(", ", well.Steps.Select(step => $"{chapter.Show(step.Drawdown)} at {chapter.Show(step.Flow)}"))}; fitted as B Q + C Q²",
                FlowTest main => $"the pressure falls {chapter.Show(main.Fall)} × (Q / {chapter.Show(main.Flow)})^1.85",
                _ => null,
            };

        /// <summary>With the worst of a run, or what holds in one solution.</summary>
        public Grid? Sources(Network network, IEnumerable<SourceRecord> figures)
        {
            var byNode = figures.ToDictionary(source => source.Node);
            return chapter.Table(
                "Sources that sag",
                network.Nodes.OfType<Vessel>().Where(vessel => vessel.Sag is not null),
                new("Node", vessel => vessel.Id),
                new("By its test", vessel => chapter.TestOf(vessel.Sag)),
                new("Least pumping level", vessel => byNode.GetValueOrDefault(vessel.Id)?.LeastPumpingLevel),
                new("Least supply pressure", vessel => byNode.GetValueOrDefault(vessel.Id)?.LeastSupplyPressure)
            );
        }
    }
}
