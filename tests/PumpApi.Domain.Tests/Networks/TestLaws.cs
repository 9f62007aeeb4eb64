using PumpApi.Domain.Networks.Solver;
using PumpApi.Domain.Networks.Solver.Quick;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>h = (friction |Q|^(exponent − 1) + minor |Q|) Q.</summary>
internal sealed class PlainLaw(double friction, double exponent, double minor = 0) : LossLaw
{
    public override double TypicalSlope => friction + minor;

    public override PowerLoss? AsPowerLoss => new(friction, exponent, minor);

    public override double LossAt(double flow, out double slope)
    {
        var perFlow = friction * Math.Pow(Math.Abs(flow), exponent - 1);
        slope = (exponent * perFlow) + (2 * minor * Math.Abs(flow));
        return (perFlow + (minor * Math.Abs(flow))) * flow;
    }
}

/// <summary>Any law, with its slope by differences. It counts how often it is asked.</summary>
internal sealed class FunctionLaw(Func<double, double> loss, double startFlow = 0) : LossLaw
{
    public int Evaluations { get; private set; }

    public override double TypicalSlope => 1;

    public override double StartFlow => startFlow;

    public override double LossAt(double flow, out double slope)
    {
        Evaluations++;
        slope = (loss(flow + 1e-6) - loss(flow - 1e-6)) / 2e-6;
        return loss(flow);
    }
}
