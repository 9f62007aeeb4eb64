namespace PumpApi.Domain.Epanet;

/// <summary>A curve of straight segments, whose first and last go on without end. Its x rises.</summary>
internal sealed class Polyline(double[] xs, double[] ys)
{
    public double[] X => xs;

    public double[] Y => ys;

    public int Count => xs.Length;

    /// <summary>Its x against its y, which must rise.</summary>
    public Polyline Inverse => field ??= new Polyline(ys, xs);

    /// <summary>It needs two points.</summary>
    public double At(double x, out double slope)
    {
        var found = Array.BinarySearch(xs, x);
        var next = Math.Clamp(found < 0 ? ~found : found, 1, Count - 1);
        slope = (ys[next] - ys[next - 1]) / (xs[next] - xs[next - 1]);
        return ys[next - 1] + (slope * (x - xs[next - 1]));
    }

    /// <summary>Level beyond its ends.</summary>
    public double Clamped(double x) => Count == 1 ? ys[0] : At(Math.Clamp(x, xs[0], xs[^1]), out _);

    public Polyline Scaled(double xUnit, double yUnit) =>
        new(Array.ConvertAll(xs, x => x * xUnit), Array.ConvertAll(ys, y => y * yUnit));
}
