namespace PumpApi.Domain.Epanet.Reading;

/// <summary>
/// [COORDINATES] and [VERTICES]. Editors leave lines there for what was deleted, so an unknown id is passed over.
/// </summary>
internal static class PositionReader
{
    public static void Place(LineReader lines, IdTable<int> ids, Node[] nodes)
    {
        foreach (var line in lines.In(Section.Coordinates))
        {
            if (ids.TryGet(line[0], out var node))
                nodes[node] = nodes[node] with { Position = PositionAt(line) };
        }
    }

    public static void Bend(LineReader lines, IdTable<int> ids, List<Link> links)
    {
        foreach (var line in lines.In(Section.Vertices))
        {
            if (!ids.TryGet(line[0], out var link))
                continue;
            if (links[link].Bends is List<Position> bends)
                bends.Add(PositionAt(line));
            else
                links[link] = links[link] with { Bends = new List<Position> { PositionAt(line) } };
        }
    }

    private static Position PositionAt(LineReader line) =>
        new(line.Number(1, "x coordinate"), line.Number(2, "y coordinate"));
}
