using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>Holds the pipes that have no segments, which are an EPANET file's, to the one rating that they are all given.</summary>
internal sealed class PlainPipeRatings
{
    private readonly NetworkState state;
    private readonly Network network;
    private readonly int[] pipes;

    /// <summary>Without a rating the checks are the same in every solution, so they are made once.</summary>
    private readonly CheckTally unrated = new();

    public PlainPipeRatings(NetworkState state, NetworkModel model)
    {
        this.state = state;
        network = model.Network;
        pipes =
        [
            .. Enumerable
                .Range(0, model.Links.Length)
                .Where(link => model.Links[link].Run is null && network.Links[link].Kind == LinkKind.Pipe),
        ];
        if (network.PlainPipeRating is not null)
            return;

        foreach (var link in pipes)
            unrated.Add(RatingChecks.Unrated(Network.LinkPath(link)));
    }

    public void AddTo(CappedWarnings warnings, CheckTally checks)
    {
        if (network.PlainPipeRating is not { } rating)
        {
            checks.Add(unrated);
            return;
        }

        foreach (var link in pipes)
        {
            if (GreatestPressureIn(link) is not { } pressure)
                continue;

            var check = RatingChecks.AtDuty(Network.LinkPath(link), pressure, rating);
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
