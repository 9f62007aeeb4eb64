namespace PumpApi.Domain.Pumps;

public enum Interpolation
{
    /// <summary>The shape-preserving cubic of Fritsch and Butland, as SciPy has it.</summary>
    Pchip,
    Linear,

    /// <summary>A least-squares parabola through three points or more.</summary>
    Quadratic,
}
