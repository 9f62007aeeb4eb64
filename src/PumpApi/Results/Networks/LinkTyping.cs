namespace PumpApi.Results.Networks;

/// <summary>
/// What is in doubt in the way a network's segments were typed. It is found before the network is solved, so that the
/// far larger segments need not be kept.
/// </summary>
internal sealed class LinkTyping(NetworkInput request)
{
    private readonly (int Link, int Segment, TypingDoubts Doubts)[] doubted =
    [
        .. from link in Given(request.Links).Index()
        from segment in (link.Item.Segments ?? []).Index()
        let doubts = TypingDoubts.Of(segment.Item, request.UnitSystem)
        where doubts.Exist
        select (link.Index, segment.Index, doubts),
    ];

    public List<Warning> Warnings(Network network, Func<int, RunFlow?> flowOfLink)
    {
        var capped = new CappedWarnings();
        List<Warning> found = [];
        foreach (var link in doubted.GroupBy(entry => entry.Link))
        {
            if (flowOfLink(link.Key) is not { } run)
                continue;

            var path = FieldPath.Root.Item("links", link.Key);
            foreach (var (_, segment, doubts) in link)
                doubts.AddWarnings(found, path.Item("segments", segment), run.Segments[segment].Friction.Velocity);
            if (found.Count > 0)
                capped.Take(found, $"Link {Spelling.Quote(network.Links[link.Key].Id)}");
        }

        return capped.ToList();
    }
}
