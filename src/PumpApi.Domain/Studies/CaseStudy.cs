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

    /// <summary>Of all units together.</summary>
    public Envelope Envelope { get; } = new(cases);

    public Governing<VolumeFlow>? MaxFlow => OfItsCase(Envelope.MaxFlow);

    public Governing<VolumeFlow>? MinFlow => OfItsCase(Envelope.MinFlow);

    public Governing<Length>? MaxTotalHead => OfItsCase(Envelope.MaxTotalHead);

    public Governing<Length>? MinNpsha => OfItsCase(Envelope.MinNpsha);

    public Governing<Power>? MaxAbsorbedPower => OfItsCase(Envelope.MaxAbsorbedPower);

    /// <summary>That of the case which requires the most power.</summary>
    public Governing<Motor>? Motor => OfItsCase(Envelope.Motor);

    /// <summary>One unit of each real pump, or the one pump that is being sized.</summary>
    public IReadOnlyList<PumpStudy> Pumps => field ??= LinePumps.StudiesOf(cases, shutOffRatio);

    /// <summary>Where no pump is chosen yet, and the discharge line has a control valve.</summary>
    public AssumedCurve? AssumedCurve { get; } = AssumedCurve.Through(cases, shutOffRatio);

    /// <summary>Of the cases that have hours. Null where the power of one of them is not known.</summary>
    public EnergyUse? Energy =>
        Envelope.SumOf([
            .. cases.Where(one => one is { Duty: not null, Basis.Operation: not null }).Select(one => one.Energy),
        ]);

    /// <summary>
    /// Null for a reciprocating pump, which has no such limit, and for a curve that starts above zero flow.
    /// </summary>
    public ShutOff? ShutOff
    {
        get
        {
            var estimate = MaxTotalHead?.Value * shutOffRatio;
            var all = cases.Select(one => ShutOffIn(one, estimate)).ToList();
            return all.Contains(null) ? null : Envelope.FirstWithGreatest(all, shutOff => shutOff?.Pressure.Pascals);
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

    private static Governing<T>? OfItsCase<T>(Extreme<T>? extreme) =>
        extreme is null ? null : new((OperatingCase)extreme.Case, extreme.Value);
}
