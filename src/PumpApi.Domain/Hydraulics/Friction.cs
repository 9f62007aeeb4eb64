namespace PumpApi.Domain.Hydraulics;

public enum FrictionMethod
{
    Churchill,
    Colebrook,
    SwameeJain,
    HazenWilliams,
}

public enum FlowRegime
{
    None,
    Laminar,
    Transition,
    Turbulent,
}

/// <summary>
/// Darcy friction factors. The turbulent equations are for Re ≥ 4000, and are used from 2000, where they err on the
/// safe side.
/// </summary>
public static class Friction
{
    internal const double LaminarLimit = 2000;
    internal const double TurbulentLimit = 4000;
    internal const double BridgeStart = 1900;

    /// <summary>The power of the flow with which f goes, in laminar flow.</summary>
    internal const double LaminarExponent = -1;

    /// <summary>The same under Hazen-Williams.</summary>
    internal const double HazenWilliamsExponent = 1.852 - 2;

    public static FlowRegime RegimeAt(double reynolds) =>
        reynolds switch
        {
            <= 0 => FlowRegime.None,
            < LaminarLimit => FlowRegime.Laminar,
            <= TurbulentLimit => FlowRegime.Transition,
            _ => FlowRegime.Turbulent,
        };

    /// <summary>Hagen-Poiseuille: f = 64/Re, below Re 2000.</summary>
    public static double Laminar(double reynolds) => 64 / Guard.Positive(reynolds, nameof(reynolds));

    /// <summary>Churchill (1973): 1/√f = −2 log₁₀(0.27 ε/d + (7/Re)^0.9).</summary>
    public static double Churchill(double reynolds, double relativeRoughness)
    {
        CheckTurbulent(reynolds, relativeRoughness);
        return FromLogOf((0.27 * relativeRoughness) + Math.Pow(7 / reynolds, 0.9));
    }

    /// <summary>Swamee and Jain (1976): f = 0.25 / log₁₀(ε/3.7d + 5.74/Re^0.9)².</summary>
    public static double SwameeJain(double reynolds, double relativeRoughness)
    {
        CheckTurbulent(reynolds, relativeRoughness);
        return FromLogOf((relativeRoughness / 3.7) + (5.74 / Math.Pow(reynolds, 0.9)));
    }

    /// <summary>Colebrook (1939): 1/√f = −2 log₁₀(ε/3.7d + 2.51/(Re √f)), to machine precision.</summary>
    public static double Colebrook(double reynolds, double relativeRoughness)
    {
        // Newton's method on x = 1/√f doubles the correct digits each step, and Swamee-Jain starts it within a few
        // percent.
        const int Steps = 4;
        var x = 1 / Math.Sqrt(SwameeJain(reynolds, relativeRoughness));
        var viscous = 2.51 / reynolds;
        for (var step = 0; step < Steps; step++)
        {
            var argument = (relativeRoughness / 3.7) + (viscous * x);
            var residual = x + (2 * Math.Log10(argument));
            var derivative = 1 + (2 * viscous / (Math.Log(10) * argument));
            x -= residual / derivative;
        }

        return 1 / (x * x);
    }

    /// <summary>
    /// The f that gives the Hazen-Williams loss, h = 10.667 L Q^1.852 / (C^1.852 d^4.871) in SI. For water in turbulent
    /// flow.
    /// </summary>
    public static double HazenWilliams(VolumeFlow flow, Diameter bore, double c)
    {
        // f = (h/L) d / (v²/2g), with v = 4Q/πd².
        const double Coefficient = 10.667 * 2 * Physics.Gravity * Math.PI * Math.PI / 16;
        var d = Guard.Positive(bore, nameof(bore)).Meters;
        var q = Guard.Positive(flow, nameof(flow)).CubicMetersPerSecond;
        Guard.Positive(c, nameof(c));
        return Coefficient * Math.Pow(d, 5 - 4.871) / (Math.Pow(c, 1.852) * Math.Pow(q, 2 - 1.852));
    }

    /// <summary>Just under the step at Re 2000, where a link's factor climbs to it.</summary>
    internal static bool IsInReachOfTheStep(double reynolds) => reynolds is > BridgeStart and < LaminarLimit;

    internal static double Turbulent(FrictionMethod method, double reynolds, double relativeRoughness) =>
        method switch
        {
            FrictionMethod.Colebrook => Colebrook(reynolds, relativeRoughness),
            FrictionMethod.SwameeJain => SwameeJain(reynolds, relativeRoughness),
            _ => Churchill(reynolds, relativeRoughness),
        };

    /// <summary>
    /// d ln f / d ln Re, where the factor is f. All three equations are 1/√f = −2 log₁₀ x, with x = a rough term + a
    /// viscous term.
    /// </summary>
    internal static double TurbulentExponent(FrictionMethod method, double factor, double relativeRoughness)
    {
        var logOfX = -Math.Log(10) / (2 * Math.Sqrt(factor));
        var roughTerm = method == FrictionMethod.Churchill ? 0.27 * relativeRoughness : relativeRoughness / 3.7;
        var viscousShare = 1 - (roughTerm / Math.Exp(logOfX));
        return method == FrictionMethod.Colebrook
            ? 2 * viscousShare / (logOfX - viscousShare)
            : 2 * 0.9 * viscousShare / logOfX;
    }

    /// <summary>0.25 / log₁₀(x)², by the natural logarithm, which is the faster.</summary>
    private static double FromLogOf(double x)
    {
        var log = Math.Log(x);
        return 0.25 * Math.Log(10) * Math.Log(10) / (log * log);
    }

    private static void CheckTurbulent(double reynolds, double relativeRoughness)
    {
        Guard.Within(reynolds, LaminarLimit, double.MaxValue, nameof(reynolds));
        Guard.Within(relativeRoughness, 0, 0.5, nameof(relativeRoughness));
    }
}
