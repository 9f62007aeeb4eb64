namespace PumpApi.Domain.Studies;

/// <summary>Where an uncertain input stands in a run.</summary>
public enum RangeEnd
{
    Nominal,
    Low,
    High,
}

/// <summary>A figure with one input at each end of its range. It is null at an end that has no duty.</summary>
public sealed record Swing<T>(int Input, T? AtLow, T? AtHigh)
    where T : struct;

/// <summary>How far a figure may move. A bound is null where it rests on a run without that figure.</summary>
/// <param name="Nominal">With every input as it was given.</param>
/// <param name="Swings">The widest first.</param>
public sealed record Spread<T>(T Nominal, IReadOnlyList<Swing<T>> Swings)
    where T : struct
{
    /// <summary>With every input at the end that gave the lower figure.</summary>
    public T? Least { get; init; }

    public T? Greatest { get; init; }

    /// <summary>The nominal less the root sum of squares of each input's largest fall.</summary>
    public T? LikelyLeast { get; init; }

    public T? LikelyGreatest { get; init; }
}

/// <summary>Which guess matters: each input is moved alone, and then all together.</summary>
public sealed class Sensitivity
{
    private readonly int inputCount;
    private readonly Func<IReadOnlyList<RangeEnd>, DutyFigures?> compute;
    private readonly Dictionary<string, DutyFigures?> runs = [];

    /// <param name="inputCount">Of uncertain inputs.</param>
    /// <param name="compute">The duty with each input at an end, or null. No run is asked for twice.</param>
    public Sensitivity(int inputCount, Func<IReadOnlyList<RangeEnd>, DutyFigures?> compute)
    {
        this.inputCount = inputCount;
        this.compute = compute;
        Flow = SpreadOf<VolumeFlow>(duty => duty.Flow);
        TotalHead = SpreadOf<Length>(duty => duty.TotalHead);
        Npsha = SpreadOf(duty => duty.Npsha);
        AbsorbedPower = SpreadOf(duty => duty.AbsorbedPower);
    }

    /// <summary>Like the others, null where the nominal run does not have it.</summary>
    public Spread<VolumeFlow>? Flow { get; }

    public Spread<Length>? TotalHead { get; }

    public Spread<Length>? Npsha { get; }

    public Spread<Power>? AbsorbedPower { get; }

    private static double RootSumOfSquares(IEnumerable<double> moves) =>
        Math.Sqrt(moves.Sum(move => move > 0 ? move * move : 0));

    private static double WidthOf<T>(Swing<T> swing, T nominal)
        where T : struct, IQuantity => Math.Abs((swing.AtHigh ?? nominal).Si - (swing.AtLow ?? nominal).Si);

    private Spread<T>? SpreadOf<T>(Func<DutyFigures, T?> figure)
        where T : struct, IQuantity<T>
    {
        T? FigureWith(Func<int, RangeEnd> endOf) => Run(endOf) is { } duty ? figure(duty) : null;
        T? Alone(int input, RangeEnd end) => FigureWith(other => other == input ? end : RangeEnd.Nominal);

        if (FigureWith(_ => RangeEnd.Nominal) is not { } nominal)
            return null;
        var swings = Enumerable
            .Range(0, inputCount)
            .Select(input => new Swing<T>(input, Alone(input, RangeEnd.Low), Alone(input, RangeEnd.High)))
            .ToList();
        var spread = new Spread<T>(nominal, [.. swings.OrderByDescending(swing => WidthOf(swing, nominal))]);
        if (swings.Exists(swing => swing.AtLow is null || swing.AtHigh is null))
            return spread;

        var ends = swings.ConvertAll(swing =>
            (Low: swing.AtLow.GetValueOrDefault().Si, High: swing.AtHigh.GetValueOrDefault().Si)
        );
        var lower = ends.ConvertAll(end => Math.Min(end.Low, end.High));
        var higher = ends.ConvertAll(end => Math.Max(end.Low, end.High));
        bool Rises(int input) => ends[input].Low <= ends[input].High;
        var allDown = FigureWith(input => Rises(input) ? RangeEnd.Low : RangeEnd.High);
        var allUp = FigureWith(input => Rises(input) ? RangeEnd.High : RangeEnd.Low);

        return spread with
        {
            Least = allDown is { } down ? T.FromSi(lower.Concat([nominal.Si, down.Si]).Min()) : null,
            Greatest = allUp is { } up ? T.FromSi(higher.Concat([nominal.Si, up.Si]).Max()) : null,
            LikelyLeast = T.FromSi(nominal.Si - RootSumOfSquares(lower.Select(value => nominal.Si - value))),
            LikelyGreatest = T.FromSi(nominal.Si + RootSumOfSquares(higher.Select(value => value - nominal.Si))),
        };
    }

    private DutyFigures? Run(Func<int, RangeEnd> endOf)
    {
        RangeEnd[] ends = [.. Enumerable.Range(0, inputCount).Select(endOf)];
        var key = string.Join(' ', ends);
        if (!runs.TryGetValue(key, out var duty))
            runs[key] = duty = compute(ends);
        return duty;
    }
}
