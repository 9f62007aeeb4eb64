using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>A joint where air comes in under the atmosphere's pressure. The pocket stays in place, at 20 °C.</summary>
/// <param name="place">Where it stands.</param>
/// <param name="system">Has the liquid and the atmosphere.</param>
/// <param name="step">In seconds.</param>
/// <param name="valve">Null lets air in and out without loss.</param>
internal sealed class AirValveJoint(Place place, SurgeSystem system, double step, AirValve? valve)
    : Joint(place, system.VaporHead, step)
{
    /// <summary>R T of air, in J/kg.</summary>
    private const double GasEnergy = 287.05 * 293.15;
    private const double HeatRatio = 1.4;
    private const double ChokingRatio = 0.528;
    private const double Discharge = 0.6;

    private double volume;
    private double mass;
    private double nextVolume;
    private double nextMass;

    public double Volume => volume;

    public double GreatestVolume { get; private set; }

    /// <summary>What the pocket pushes into the pipes, in m³/s.</summary>
    public double Outflow { get; private set; }

    public override void Try()
    {
        (nextVolume, nextMass) = (0, 0);
        if (volume == 0)
        {
            base.Try();
            if (Head >= Place.Elevation)
                return;
        }

        var headWhenFull = (Arriving + Brought - (volume / Step)) / Conductance;
        Head = valve is null
            ? Math.Max(Place.Elevation, headWhenFull)
            : HeadOfPocket(valve, Math.Max(Floor, headWhenFull));
        nextVolume = Step * Conductance * (Head - headWhenFull);
        nextMass = valve is null || nextVolume == 0 ? 0 : MassAt(valve, Head);
        Stiffness = nextVolume > 0 ? StiffnessOfPocket() : 1 / Conductance;

        double StiffnessOfPocket()
        {
            const double Nudge = 1e-6;
            return valve is null
                ? 0
                : Step * PressureAt(Head) * Nudge / (Surplus(valve, Head + Nudge) - Surplus(valve, Head));
        }
    }

    public override void EndStep()
    {
        base.EndStep();
        Outflow = (nextVolume - volume) / Step;
        (volume, mass) = (nextVolume, nextMass);
        GreatestVolume = Math.Max(GreatestVolume, volume);
    }

    /// <summary>In kg/s, through a nozzle from one absolute pressure to a lower one.</summary>
    private static double MassFlow(Diameter bore, double upstream, double downstream)
    {
        var ratio = Math.Max(ChokingRatio, downstream / upstream);
        var powerOfRatio = Math.Pow(ratio, 1 / HeatRatio);
        var expansion = Math.Max(0, powerOfRatio * (powerOfRatio - ratio));
        return Discharge
            * Math.PI
            * bore.Meters
            * bore.Meters
            / 4
            * upstream
            * Math.Sqrt(2 * HeatRatio / (HeatRatio - 1) / GasEnergy * expansion);
    }

    private double PressureAt(double head) =>
        (head - Place.Elevation + system.AtmosphereHead) * system.Conditions.Liquid.Weight;

    private double MassAt(AirValve nozzles, double head)
    {
        var (inside, outside) = (PressureAt(head), system.Conditions.BarometricPressure.Pascals);
        var entering =
            inside < outside
                ? MassFlow(nozzles.InletDiameter, outside, inside)
                : -MassFlow(nozzles.OutletDiameter, inside, outside);
        return Math.Max(0, mass + (Step * entering));
    }

    /// <summary>p V − m R T, which grows with the head.</summary>
    private double Surplus(AirValve nozzles, double head)
    {
        var room = volume + (Step * ((Conductance * head) - Arriving - Brought));
        return (PressureAt(head) * room) - (MassAt(nozzles, head) * GasEnergy);
    }

    /// <summary>By halving, since the flow through a nozzle has no slope to go by at the atmosphere's pressure.</summary>
    private double HeadOfPocket(AirValve nozzles, double least)
    {
        if (MassAt(nozzles, least) == 0 || Surplus(nozzles, least) >= 0)
            return least;

        var width = 1.0;
        while (Surplus(nozzles, least + width) < 0)
            (least, width) = (least + width, 2 * width);

        const double Resolution = 1e-9;
        for (width /= 2; width > Resolution; width /= 2)
        {
            if (Surplus(nozzles, least + width) < 0)
                least += width;
        }

        return least + width;
    }
}
