using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>Holds the pipes that have no segments, which are an EPANET file's, to their ratings.</summary>
internal sealed class PlainPipeRatings
{
    private readonly NetworkState state;
    private readonly Network network;
    private readonly List<(int Link, GaugePressure Rating)> rated = [];

    /// <summary>Without a rating the checks are the same in every solution, so they are made once.</summary>
    private readonly CheckTally unrated = new();

    public PlainPipeRatings(NetworkState state, NetworkModel model)
    {
        this.state = state;
        network = model.Network;
        for (var link = 0; link < model.Links.Length; link++)
        {
            if (model.Links[link].Run is not null || network.Links[link].Kind != LinkKind.Pipe)
                continue;

            if ((network.Links[link].OwnRating ?? network.PlainPipeRating) is { } rating)
                rated.Add((link, rating));
            else
                unrated.Add(RatingChecks.Unrated(Network.LinkPath(link)));
        }
    }

    public void AddTo(CappedWarnings warnings, CheckTally checks)
    {
        checks.Add(unrated);
        foreach (var (link, rating) in rated)
        {
            if (GreatestPressureIn(link) is not { } pressure)
                continue;

            var check = RatingChecks.AtDuty(Network.LinkPath(link), new SegmentPressure(pressure), rating);
            checks.Add(check);
            if (check.Warning is { } over && !warnings.TryCount(over.Code))
                warnings.Add(over.About(network.Links[link].Name));
        }
    }

    /// <summary>Null where neither end has a head.</summary>
    private GaugePressure? GreatestPressureIn(int link)
    {
        var (from, to) = network.Ends[link];
        var pressureHead = double.MaxNumber(
            state.Heads[from] - HeightAt(from, otherEnd: to),
            state.Heads[to] - HeightAt(to, otherEnd: from)
        );
        return double.IsNaN(pressureHead) ? null : network.Conditions.PressureOf(pressureHead, elevation: default);
    }

    /// <summary>A reservoir has no elevation, so a pipe is taken to stand level where it meets one.</summary>
    private double HeightAt(int node, int otherEnd) =>
        network.Nodes[network.Nodes[node] is Vessel { Elevation: null } ? otherEnd : node].PressureElevation.Meters;
}
