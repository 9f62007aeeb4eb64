namespace PumpApi.Domain.Studies;

/// <summary>A figure, and the first case that has it.</summary>
public sealed record Governing<T>(OperatingCase Case, T Value);

/// <summary>The greatest gauge pressure at the pump against a closed valve.</summary>
/// <param name="Head">That of the pumps.</param>
/// <param name="Pressure">The suction vessel's + ρg (its level + that head).</param>
/// <param name="Case">The first that has it.</param>
/// <param name="IsEstimated">Whether the head is a ratio of the greatest total head, for want of a curve.</param>
public sealed record ShutOff(Length Head, GaugePressure Pressure, OperatingCase Case, bool IsEstimated);

/// <summary>
/// What several cases together ask of one pump. A case without a duty counts only for the shut-off pressure.
/// </summary>
/// <param name="cases">In their order, which breaks ties.</param>
/// <param name="shutOffRatio">Of a pump without a curve: its shut-off head over the greatest total head.</param>
public sealed class CaseStudy(IReadOnlyList<OperatingCase> cases, double shutOffRatio = CaseStudy.UsualShutOffRatio)
{
    public const double UsualShutOffRatio = 1.25;

    public Governing<VolumeFlow>? MaxFlow => Greatest<VolumeFlow>(figures => figures.Flow);

    public Governing<VolumeFlow>? MinFlow => Least<VolumeFlow>(figures => figures.Flow);

    public Governing<Length>? MaxTotalHead => Greatest<Length>(figures => figures.TotalHead);

    public Governing<Length>? MinNpsha => Least(figures => figures.Npsha);

    public Governing<Power>? MaxAbsorbedPower => Greatest(figures => figures.AbsorbedPower);

    /// <summary>That of the case which requires the most power.</summary>
    public Governing<Motor>? Motor =>
        FirstWithGreatest(cases, one => one.Motor?.RequiredPower.Watts) is { Motor: { } motor } governing
            ? new(governing, motor)
            : null;

    /// <summary>Of the cases that have hours. Null where the power of one of them is not known.</summary>
    public EnergyUse? Energy
    {
        get
        {
            var uses = cases
                .Where(one => one is { Duty: not null, Basis.Operation: not null })
                .Select(one => one.Energy)
                .ToList();
            if (uses.Count == 0 || uses.Contains(null))
                return null;
            var cost = uses.TrueForAll(use => use?.Cost is not null) ? uses.Sum(use => use?.Cost) : null;
            return new EnergyUse(uses.Sum(use => use?.KilowattHours ?? 0), cost);
        }
    }

    /// <summary>
    /// Null for a reciprocating pump, which has no such limit, and for a curve that starts above zero flow.
    /// </summary>
    public ShutOff? ShutOff
    {
        get
        {
            var estimate = MaxTotalHead?.Value * shutOffRatio;
            var all = cases.Select(one => ShutOffIn(one, estimate)).ToList();
            return all.Contains(null) ? null : FirstWithGreatest(all, shutOff => shutOff?.Pressure.Pascals);
        }
    }

    /// <summary>Of the segments that stand this case's duty, but not its pressure against a closed valve.</summary>
    public IReadOnlyList<Warning> ShutOffWarningsOf(OperatingCase one)
    {
        List<Warning> warnings = [];
        if (ShutOffIn(one, MaxTotalHead?.Value * shutOffRatio) is not { } shutOff)
            return warnings;

        var line = one.System.Discharge;
        foreach (var (index, segment) in line.Run.Segments.Index())
        {
            if (
                segment.Segment.Rating is null
                || RatingWarnings.IsOver(segment.Segment, one.GreatestDischargePressureIn(index))
            )
                continue;

            var lowest = Length.FromMeters(Math.Min(segment.StartElevation.Meters, segment.EndElevation.Meters));
            var pressure = GaugePressure.FromPascals(
                shutOff.Pressure.Pascals - line.Conditions.Liquid.PressureOf(lowest).Pascals
            );
            RatingWarnings.AddForShutOff(warnings, segment.Segment, pressure, line.Path.Item("segments", index));
        }

        return warnings;
    }

    private static ShutOff? ShutOffIn(OperatingCase one, Length? estimate)
    {
        var known = one.Point is { } point ? TopOfCurve(point) : estimate;
        if (known is not { } head || one.Basis.Pump.Reciprocating is not null)
            return null;

        head = Length.Max(default, head);
        var suction = one.System.Suction;
        var gaugeHead = suction.GaugeHead + suction.Line.Level + head;
        var pressure = GaugePressure.FromPascals(suction.Conditions.Liquid.PressureOf(gaugeHead).Pascals);
        return new ShutOff(head, pressure, one, IsEstimated: one.Point is null);
    }

    /// <summary>A drive that has slowed the pumps can also run them at their given speed.</summary>
    private static Length? TopOfCurve(OperatingPoint point) =>
        point.Station.StartsAtNoFlow
            ? Length.FromMeters(Math.Max(point.Station.GreatestHead, point.StationAsGiven.GreatestHead))
            : null;

    /// <summary>Figures that differ only by rounding are a tie.</summary>
    private static T? FirstWithGreatest<T>(IReadOnlyList<T> items, Func<T, double?> valueOf) =>
        items.Max(valueOf) is { } greatest
            ? items.First(item => valueOf(item) >= greatest - (1e-9 * Math.Abs(greatest)))
            : default;

    private Governing<T>? Greatest<T>(Func<DutyFigures, T?> figure)
        where T : struct, IQuantity => Extreme(figure, si => si);

    private Governing<T>? Least<T>(Func<DutyFigures, T?> figure)
        where T : struct, IQuantity => Extreme(figure, si => -si);

    private Governing<T>? Extreme<T>(Func<DutyFigures, T?> figure, Func<double?, double?> rank)
        where T : struct, IQuantity
    {
        T? FigureOf(OperatingCase one) => (one.Rated ?? one.Duty) is { } figures ? figure(figures) : null;

        var governing = FirstWithGreatest(cases, one => rank(FigureOf(one)?.Si));
        return governing is not null && FigureOf(governing) is { } value ? new(governing, value) : null;
    }
}
