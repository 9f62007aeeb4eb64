using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Networks;

/// <summary>
/// Holds the links of a solved network to their ratings while each of its pumps runs against closed valves.
/// </summary>
internal sealed class NetworkAtShutOff(NetworkSolution solution, bool isChurn = false)
{
    private readonly Network network = solution.Network;

    // The greatest head in each link that a pump reaches, in meters.
    private readonly SortedDictionary<int, double> heads = [];

    // The links that are reached by a pump whose shut-off is not known, and the field that would tell it.
    private readonly SortedDictionary<int, string?> unknown = [];

    /// <param name="link">Of the pump.</param>
    /// <param name="shutOff">At its outlet. Null where that is not known.</param>
    /// <param name="needs">The field that would then tell it, if any would.</param>
    public void AddPump(int link, GaugePressure? shutOff, string? needs)
    {
        var inlet = network.Nodes[network.Ends[link].From];
        foreach (var reached in LinksBeyond(link))
        {
            if (shutOff is not { } pressure)
            {
                unknown[reached] = needs ?? unknown.GetValueOrDefault(reached);
                continue;
            }

            var head = network.Conditions.HeadOf(pressure, inlet.PressureElevation);
            heads[reached] = Math.Max(head, heads.GetValueOrDefault(reached, head));
        }
    }

    public void AddChecks(CappedWarnings warnings, CheckTally checks)
    {
        var found = new Findings { Checks = checks };
        foreach (var (link, head) in heads)
        {
            AddForLink(found, link, head);
            warnings.Take(found.Warnings, network.Links[link].Name);
        }

        foreach (var (link, needs) in unknown)
        {
            foreach (var (index, _) in RatingsOf(link))
                checks.Add(
                    Check.Lacking(CheckKind.PressureRating, Network.LinkPath(link).Item("segments", index), needs)
                );
        }
    }

    private static bool PassesHeadOn(Link link, bool isForward)
    {
        var isOneWay = link.HasCheckValve || link.Kind == LinkKind.PressureSustainingValve;
        return !link.IsClosed && link.Kind != LinkKind.PressureReducingValve && (isForward || !isOneWay);
    }

    // Against closed valves a pump's head stands in every link beyond it, up to a vessel, a pump or a reducing valve.
    private IEnumerable<int> LinksBeyond(int pump)
    {
        var (inlet, outlet) = network.Ends[pump];
        IEnumerable<int> NodesBeyond(int node) =>
            PipesAt(node)
                .Where(index => PassesHeadOn(network.Links[index], isForward: network.Ends[index].From == node))
                .Select(index => network.OtherEndOf(index, node))
                .Where(next => next != inlet);

        return Walk.From([outlet], NodesBeyond).SelectMany(PipesAt);
    }

    private IEnumerable<int> PipesAt(int node) =>
        network.Nodes[node] is Vessel ? [] : solution.LinksAt[node].Where(index => network.Links[index] is PipeLink);

    private List<(int Segment, GaugePressure Rating)> RatingsOf(int link) =>
        [
            .. from segment in ((PipeLink)network.Links[link]).Segments.Index()
            where segment.Item.Rating is not null
            select (segment.Index, segment.Item.Rating.GetValueOrDefault()),
        ];

    private void AddForLink(Findings found, int link, double head)
    {
        var ratings = RatingsOf(link);
        if (ratings.Count == 0)
            return;

        var (from, to) = network.Ends[link];
        var working = solution.State?.SegmentsAt(link);
        var run = working?.Run
            ?? SegmentRun.WithoutStep(
                ((PipeLink)network.Links[link]).Segments,
                network.Conditions,
                network.Nodes[from].PressureElevation,
                network.Nodes[to].PressureElevation
            );

        var atDuty = working is null ? null : solution.State?.PressuresIn(link, working);
        foreach (var (index, rating) in ratings)
        {
            var pipe = run.Segments[index];
            var atShutOff = new SegmentPressure(
                network.Conditions.PressureOf(head, pipe.LowestElevation),
                pipe.Segment.Profile?.Lowest
            );
            RatingChecks.AddForShutOff(
                found,
                Network.LinkPath(link).Item("segments", index),
                rating,
                atDuty?.GreatestIn(index),
                atShutOff,
                isChurn
            );
        }
    }
}
