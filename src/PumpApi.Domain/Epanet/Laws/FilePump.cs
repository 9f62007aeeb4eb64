using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Epanet.Laws;

internal sealed record FilePump(string Id, string From, string To, PumpHead Head) : PumpLink(Id, From, To)
{
    public double Speed { get; private init; } = 1;

    /// <summary>A maker's pump that stands in for its head and efficiency. Its speeds multiply that pump's.</summary>
    public PumpOffer? Offer { get; init; }

    /// <summary>Against the flow at its own speed.</summary>
    public Polyline? EfficiencyCurve { get; init; }

    /// <summary>At its own speed. Null unless its efficiency curve has a peak between its ends.</summary>
    public double? BestFlow
    {
        get
        {
            if (EfficiencyCurve is not { } curve)
                return null;

            var best = curve.Y.Max();
            var hasPeak = best > curve.Y[0] && best > curve.Y[^1];
            return hasPeak ? curve.X.Where((_, point) => curve.Y[point] == best).Average() : null;
        }
    }

    /// <summary>A speed of 0 closes it.</summary>
    public FilePump AtSpeed(double speed) => this with { IsClosed = speed == 0, Speed = speed == 0 ? 1 : speed };

    /// <summary>A curve's efficiency is adjusted for the speed after Sârbu and Borza (1998), as in EPANET.</summary>
    public Percentage? EfficiencyAt(double flow, double speed)
    {
        const double Least = 0.01;
        if (EfficiencyCurve is not { } curve)
            return Efficiency;

        var lost = (1 - curve.Clamped(flow / speed)) * Math.Pow(speed, -0.1);
        return Percentage.FromFraction(Math.Clamp(1 - lost, Least, 1));
    }

    internal override LinkModel ToModel(Conditions conditions, Node from, Node to) =>
        Offer is { } offer
            ? new OfferedPumpModel(this, offer, conditions.Liquid)
            : new FilePumpModel(this, conditions.Liquid);
}
