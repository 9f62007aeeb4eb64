namespace PumpApi.Domain.Numerics;

/// <summary>
/// Straight lines through two points or more, which are given in the order of x. The first and the last line go
/// on without end.
/// </summary>
internal sealed class StraightPieces(IEnumerable<(double X, double Y)> points)
{
    private readonly (double X, double Y)[] corners = [.. points];

    public double At(double x)
    {
        var piece = 1;
        while (piece < corners.Length - 1 && x > corners[piece].X)
            piece++;

        var (start, end) = (corners[piece - 1], corners[piece]);
        return start.Y + ((end.Y - start.Y) * (x - start.X) / (end.X - start.X));
    }
}
