namespace PumpApi.Domain.Simulation;

/// <summary>Factors that each hold for one step, and then begin again.</summary>
public sealed class Pattern
{
    /// <summary>A time this share of a step short of a change is at the change, but for rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly double step;
    private readonly double[] factors;

    public Pattern(Period step, IEnumerable<double> factors)
    {
        this.step = Guard.Positive(step, nameof(step)).Seconds;
        this.factors = [.. factors.Select(factor => Guard.NotNegative(factor, nameof(factors)))];
        ArgumentOutOfRangeException.ThrowIfZero(this.factors.Length, nameof(factors));
    }

    public Period Step => Period.FromSeconds(step);

    public IReadOnlyList<double> Factors => factors;

    internal double FactorAt(double seconds) => factors[(int)(PeriodAt(seconds) % factors.Length)];

    /// <summary>In seconds. A pattern of one factor never changes.</summary>
    internal double NextChangeAfter(double seconds)
    {
        var now = PeriodAt(seconds);
        for (var period = now + 1; period <= now + factors.Length; period++)
        {
            if (factors[period % factors.Length] != factors[now % factors.Length])
                return period * step;
        }

        return double.PositiveInfinity;
    }

    private long PeriodAt(double seconds) => (long)Math.Floor((seconds / step) + Rounding);
}
