namespace PumpApi.Domain.Surge;

/// <summary>A surveyed segment is run in pieces where devices cut it, and reported as one pipe.</summary>
internal static class JoinedPipes
{
    public static SurgeRecord Of(SurgeRecord record)
    {
        var joined = Of(record.Pipes);
        var rowOf = joined.Index().ToDictionary(row => row.Item.Identity, row => row.Index);
        int RowOf(int piece) => rowOf[record.Pipes[piece].Identity];

        List<SectionLeg> Joined(IReadOnlyList<SectionLeg> legs) =>
            [.. legs.Select(leg => leg with { Pipe = RowOf(leg.Pipe) }).DistinctBy(leg => leg.Pipe)];

        return record with
        {
            Pipes = joined,
            Highest = record.Highest with { Pipe = RowOf(record.Highest.Pipe) },
            Lowest = record.Lowest with { Pipe = RowOf(record.Lowest.Pipe) },
            Section = Joined(record.Section),
            SecondSection = Joined(record.SecondSection),
        };
    }

    public static List<PipeSurge> Of(IEnumerable<PipeSurge> pieces) =>
        [.. pieces.GroupBy(piece => piece.Identity).Select(pipe => pipe.Aggregate(Join))];

    private static PipeSurge Join(PipeSurge first, PipeSurge next) =>
        first with
        {
            MaxPressure = next.MaxPressure.Pascals > first.MaxPressure.Pascals ? next.MaxPressure : first.MaxPressure,
            MinPressure = next.MinPressure.Pascals < first.MinPressure.Pascals ? next.MinPressure : first.MinPressure,
            End = next.End,
            Envelope = [.. first.Envelope, .. next.Envelope.Skip(1)],
            Profile = [.. first.Profile, .. next.Profile.Skip(1)],
        };
}
