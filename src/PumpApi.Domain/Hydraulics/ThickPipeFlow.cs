using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Hydraulics;

/// <summary>
/// The stress on a pipe's wall at a mean velocity, by each published law for a liquid that is not Newtonian.
/// All is in SI.
/// </summary>
internal sealed class ThickPipeFlow(Rheology liquid, double density, double diameter, double relativeRoughness)
{
    private const int MostSteps = 60;

    /// <summary>
    /// Newton's method doubles the correct digits each step, so one this short leaves only rounding.
    /// </summary>
    private const double LastStep = 1e-6;
    private const double ViscosityOfWater = 1e-3;

    private readonly double yieldStress = liquid.YieldStress.Pascals;
    private readonly double consistency = liquid.Consistency.Pascals;
    private readonly double n = liquid.FlowIndex;
    private readonly double rootOfConsistency = Math.Pow(liquid.Consistency.Pascals, 1 / liquid.FlowIndex);

    /// <summary>
    /// Metzner and Reed (1955): the Reynolds number at which a Newtonian liquid would have this laminar stress.
    /// </summary>
    public double ReynoldsOf(double velocity, double laminarStress) =>
        8 * density * velocity * velocity / laminarStress;

    /// <summary>
    /// Exact, for any n: Buckingham and Reiner's at n = 1. The root is sought in the logarithm of τ_w − τ_y, where
    /// the velocity is nearly straight.
    /// </summary>
    public double Laminar(double velocity)
    {
        var ofAPowerLaw = consistency * Math.Pow(2 * velocity / diameter * (1 + (3 * n)) / n, n);
        var ofAFullPlug = Math.Pow(
            2 * velocity / diameter * (1 + n) / n * yieldStress * rootOfConsistency,
            n / (1 + n)
        );

        // Each is exact at one end, and under the root elsewhere.
        var excess = Math.Max(ofAPowerLaw, ofAFullPlug);
        for (var step = 0; step < MostSteps && yieldStress > 0; step++)
        {
            var (reached, wallRate) = LaminarFlowAt(excess);
            var exponent = VelocityExponent(reached, wallRate) * excess / (yieldStress + excess);
            var change = Math.Log(velocity / reached) / exponent;
            excess *= Math.Exp(change);
            if (Math.Abs(change) < LastStep)
                break;
        }

        return yieldStress + excess;
    }

    /// <summary>d ln τ_w / d ln V of laminar flow: Metzner and Reed's n′.</summary>
    public double LaminarExponent(double velocity, double laminarStress)
    {
        var wallRate = Math.Pow(Math.Max(0, laminarStress - yieldStress) / consistency, 1 / n);
        return 1 / Math.Max(1 / n, VelocityExponent(velocity, wallRate));
    }

    /// <summary>The greatest of the laws for turbulent flow, and never under the laminar stress.</summary>
    public double Turbulent(double velocity, double laminarStress)
    {
        var floor = yieldStress > 0 ? OfWater(velocity) : DodgeMetzner(velocity, ReynoldsOf(velocity, laminarStress));
        var least = Math.Max(laminarStress, floor);
        if (WilsonThomasVelocityAt(least) >= velocity)
            return least;

        var most = 2 * least;
        while (WilsonThomasVelocityAt(most) < velocity)
            most *= 2;

        return Roots.Between(stress => WilsonThomasVelocityAt(stress) - velocity, least, most);
    }

    /// <summary>
    /// The mean velocity, and the shear rate at the wall, where the wall's stress exceeds the yield stress by so
    /// much.
    /// </summary>
    private (double Velocity, double WallRate) LaminarFlowAt(double excess)
    {
        var plug = yieldStress / (yieldStress + excess);
        var sheared = excess / (yieldStress + excess);
        var wallRate = Math.Pow(excess / consistency, 1 / n);
        var profile =
            (sheared * sheared / (1 + (3 * n))) + (2 * plug * sheared / (1 + (2 * n))) + (plug * plug / (1 + n));
        return (diameter / 2 * n * wallRate * sheared * profile, wallRate);
    }

    /// <summary>d ln V / d ln τ_w, by Rabinowitsch and Mooney's relation.</summary>
    private double VelocityExponent(double velocity, double wallRate) => (wallRate * diameter / (2 * velocity)) - 3;

    /// <summary>
    /// Wilson and Thomas (1985, 1987), for turbulent flow in smooth pipe. Their shift of the velocity stands inside
    /// Colebrook's equation here, which is our own step: it gives Colebrook's for a Newtonian liquid, and never
    /// less than a fully rough pipe loses.
    /// </summary>
    private double WilsonThomasVelocityAt(double stress)
    {
        if (stress <= yieldStress)
            return 0;

        var plug = yieldStress / stress;
        var shearVelocity = Math.Sqrt(stress / density);
        var viscosity = stress / Math.Pow((stress - yieldStress) / consistency, 1 / n);
        var areaRatio = 2 * (1 + (n * plug)) / (1 + n);
        var shift =
            (11.6 * (areaRatio - 1))
            - (2.5 * Math.Log(areaRatio))
            + (2.5 * Math.Log(1 - plug))
            + (2.5 * plug * (1 + (plug / 2)));
        var viscousTerm =
            2.51
            * viscosity
            / (Math.Sqrt(8) * density * diameter * shearVelocity)
            * Math.Pow(10, -shift / (2 * Math.Sqrt(8)));
        return Math.Max(0, -2 * Math.Sqrt(8) * shearVelocity * Math.Log10((relativeRoughness / 3.7) + viscousTerm));
    }

    /// <summary>What a liquid of this density and 1 cP has, by Colebrook.</summary>
    private double OfWater(double velocity)
    {
        var reynolds = density * velocity * diameter / ViscosityOfWater;
        var factor =
            reynolds < Friction.LaminarLimit
                ? Friction.Laminar(reynolds)
                : Friction.Colebrook(reynolds, relativeRoughness);
        return factor * density * velocity * velocity / 8;
    }

    /// <summary>
    /// Dodge and Metzner (1959), from power-law liquids of n 0.36 to 1 in smooth pipe, at Re 2,900 to 36,000: 1/√f
    /// = (4/n^0.75) log₁₀(Re f^(1 − n/2)) − 0.4/n^1.2, with Fanning's f.
    /// </summary>
    private double DodgeMetzner(double velocity, double reynolds)
    {
        var slope = 4 / Math.Pow(n, 0.75);
        var intercept = (slope * Math.Log10(reynolds)) - (0.4 / Math.Pow(n, 1.2));

        // In x = 1/√f the equation is concave, so Newton's method climbs to its root from any smaller x.
        var x = 1.0;
        for (var step = 0; step < MostSteps; step++)
        {
            var residual = x + (slope * (2 - n) * Math.Log10(x)) - intercept;
            var change = -residual / (1 + (slope * (2 - n) / (x * Math.Log(10))));
            x += change;
            if (Math.Abs(change) < LastStep)
                break;
        }

        return density * velocity * velocity / (2 * x * x);
    }
}
