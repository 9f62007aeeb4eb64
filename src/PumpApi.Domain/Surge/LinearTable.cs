using PumpApi.Domain.Data;

namespace PumpApi.Domain.Surge;

/// <summary>Two columns of a table, read along straight lines, and level past its ends.</summary>
internal sealed class LinearTable(string name, string across, string along)
{
    private readonly double[] xs = [.. DataTable.Read(name).Select(row => row.Number(across))];
    private readonly double[] ys = [.. DataTable.Read(name).Select(row => row.Number(along))];

    public double At(double x)
    {
        var found = Array.BinarySearch(xs, x);
        var upper = Math.Clamp(found < 0 ? ~found : found, 1, xs.Length - 1);
        return double.Lerp(
            ys[upper - 1],
            ys[upper],
            Math.Clamp((x - xs[upper - 1]) / (xs[upper] - xs[upper - 1]), 0, 1)
        );
    }
}
