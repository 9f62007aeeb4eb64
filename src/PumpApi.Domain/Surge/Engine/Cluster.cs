namespace PumpApi.Domain.Surge.Engine;

/// <summary>
/// Pumps, valves and devices that meet with no pipe between them, and so are solved together: by Newton's method on
/// their flows, within their bounds. Each joint gives its own head for what they bring to it.
/// </summary>
internal sealed class Cluster
{
    /// <summary>A few are usual, but on the rising part of a pump's curve the steps only creep.</summary>
    private const int MostIterations = 600;

    private const int MostTrials = 60;

    /// <summary>In meters.</summary>
    private const double HeadTolerance = 1e-6;

    private readonly Element[] elements;
    private readonly Joint[] joints;

    /// <summary>The loss of each beyond the head across it.</summary>
    private readonly double[] excesses;
    private readonly double[] losses;
    private readonly double[] starts;
    private readonly double[] changes;
    private readonly bool[] isHeld;
    private readonly double[] matrix;
    private readonly double flowScale;

    public Cluster(Element[] elements, double flowScale)
    {
        this.elements = elements;
        this.flowScale = flowScale;
        joints =
        [
            .. elements
                .SelectMany(element => new[] { element.From, element.To })
                .Distinct()
                .Where(joint => !joint.Place.KeepsItsHead),
        ];
        var count = elements.Length;
        (excesses, losses, starts, changes, isHeld) = (
            new double[count],
            new double[count],
            new double[count],
            new double[count],
            new bool[count]
        );
        matrix = new double[count * count];
    }

    /// <summary>False where it does not converge.</summary>
    public bool Solve()
    {
        foreach (var element in elements)
            element.Flow = Math.Clamp(element.Flow, element.LeastFlow, element.MostFlow);
        Evaluate();

        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            if (Holds())
                return true;

            FindChanges();
            while (HoldThoseThatWouldPassABound())
                FindChanges();
            if (!Move())
                return true;
        }

        return false;
    }

    private void Evaluate()
    {
        foreach (var joint in joints)
            joint.Brought = 0;
        foreach (var element in elements)
        {
            element.From.Brought -= element.Flow;
            element.To.Brought += element.Flow;
        }

        foreach (var joint in joints)
            joint.Try();
        for (var index = 0; index < elements.Length; index++)
        {
            var element = elements[index];
            losses[index] = element.LossAt(element.Flow);
            excesses[index] = losses[index] - (element.From.Head - element.To.Head);
        }
    }

    /// <summary>Also notes which of them a bound holds.</summary>
    private bool Holds()
    {
        var holds = true;
        for (var index = 0; index < elements.Length; index++)
        {
            isHeld[index] = IsStoppedByABound(index, -excesses[index]);
            holds &= isHeld[index] || Math.Abs(excesses[index]) <= HeadTolerance;
        }

        return holds;
    }

    private bool IsStoppedByABound(int index, double direction) =>
        (direction <= 0 && elements[index].Flow <= elements[index].LeastFlow)
        || (direction >= 0 && elements[index].Flow >= elements[index].MostFlow);

    private bool HoldThoseThatWouldPassABound()
    {
        for (var index = 0; index < elements.Length; index++)
        {
            if (!isHeld[index] && changes[index] != 0 && IsStoppedByABound(index, changes[index]))
                return isHeld[index] = true;
        }

        return false;
    }

    /// <summary>Newton's step, by Gaussian elimination. The matrix is positive definite, so it needs no pivoting.</summary>
    private void FindChanges()
    {
        var count = elements.Length;
        for (var row = 0; row < count; row++)
        {
            changes[row] = isHeld[row] ? 0 : -excesses[row];
            for (var column = 0; column < count; column++)
                matrix[(row * count) + column] =
                    isHeld[row] || isHeld[column] ? 0 : Coupling(elements[row], elements[column]);

            // Elements without loss may lie side by side, and a pump's curve may rise.
            const double Floor = 1e-9;
            ref var diagonal = ref matrix[(row * count) + row];
            diagonal = isHeld[row] ? 1 : (diagonal * (1 + Floor)) + Math.Max(Floor, SlopeOf(row));
        }

        for (var pivot = 0; pivot < count; pivot++)
        {
            for (var row = pivot + 1; row < count; row++)
            {
                var factor = matrix[(row * count) + pivot] / matrix[(pivot * count) + pivot];
                for (var column = pivot + 1; column < count && factor != 0; column++)
                    matrix[(row * count) + column] -= factor * matrix[(pivot * count) + column];
                changes[row] -= factor * changes[pivot];
            }
        }

        for (var row = count - 1; row >= 0; row--)
        {
            for (var column = row + 1; column < count; column++)
                changes[row] -= matrix[(row * count) + column] * changes[column];
            changes[row] /= matrix[(row * count) + row];
        }
    }

    /// <summary>How the head across one falls with the flow in another, through the joints that they share.</summary>
    private static double Coupling(Element one, Element other) =>
        (one.To.Stiffness * other.SignAt(one.To)) - (one.From.Stiffness * other.SignAt(one.From));

    private double SlopeOf(int index)
    {
        var nudge = 1e-7 * (Math.Abs(elements[index].Flow) + flowScale);
        return (elements[index].LossAt(elements[index].Flow + nudge) - losses[index]) / nudge;
    }

    /// <summary>
    /// Goes along the step as far as the first bound, or to where Σ excess × change has come near 0. False where the step
    /// is lost in rounding, and so nothing is left to gain.
    /// </summary>
    private bool Move()
    {
        const double Rounding = 1e-13;
        var (longest, largest) = (double.PositiveInfinity, 0.0);
        for (var index = 0; index < elements.Length; index++)
        {
            var element = elements[index];
            starts[index] = element.Flow;
            largest = Math.Max(largest, Math.Abs(changes[index]));
            if (changes[index] != 0)
                longest = Math.Min(
                    longest,
                    ((changes[index] < 0 ? element.LeastFlow : element.MostFlow) - element.Flow) / changes[index]
                );
        }

        if (largest <= Rounding * flowScale)
            return false;

        const double NearEnough = 0.3;
        var tolerance = NearEnough * Math.Abs(ExcessAlongTheStep());
        var (tooShort, tooLong, share) = (0.0, double.PositiveInfinity, Math.Min(1, longest));
        for (var trial = 0; trial < MostTrials; trial++)
        {
            MoveBy(share, isAtABound: share == longest);
            var excess = ExcessAlongTheStep();
            if (Math.Abs(excess) <= tolerance || (excess < 0 && share == longest))
                break;

            (tooShort, tooLong) = excess < 0 ? (share, tooLong) : (tooShort, share);
            share = double.IsInfinity(tooLong) ? Math.Min(2 * share, longest) : (tooShort + tooLong) / 2;
        }

        return true;
    }

    private void MoveBy(double share, bool isAtABound)
    {
        // A little further, so that rounding does not leave it short of its bound.
        var reach = isAtABound ? share * (1 + 1e-12) : share;
        for (var index = 0; index < elements.Length; index++)
            elements[index].Flow = Math.Clamp(
                starts[index] + (reach * changes[index]),
                elements[index].LeastFlow,
                elements[index].MostFlow
            );
        Evaluate();
    }

    private double ExcessAlongTheStep()
    {
        var sum = 0.0;
        for (var index = 0; index < elements.Length; index++)
            sum += excesses[index] * changes[index];
        return sum;
    }
}
