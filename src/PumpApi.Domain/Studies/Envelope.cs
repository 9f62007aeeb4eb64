namespace PumpApi.Domain.Studies;

/// <summary>What one case asks of some pumps: of all their units together, or of one.</summary>
public interface IDutyCase
{
    string Name { get; }

    /// <summary>Null where there is none, or the pump does not run.</summary>
    DutyFigures? Duty { get; }

    /// <summary>With margins.</summary>
    DutyFigures? Rated { get; }

    Motor? Motor { get; }
}

/// <summary>A figure, and the first case that has it.</summary>
public sealed record Extreme<T>(IDutyCase Case, T Value);

/// <summary>The extremes of some cases. With margins they are of the rated figures, but for the least flow, which a margin would hide.</summary>
/// <param name="cases">In their order, which breaks ties.</param>
public sealed class Envelope(IReadOnlyList<IDutyCase> cases)
{
    public Extreme<VolumeFlow>? MaxFlow => Greatest(one => (one.Rated ?? one.Duty)?.Flow);

    public Extreme<VolumeFlow>? MinFlow => Least(one => one.Duty?.Flow);

    public Extreme<Length>? MaxTotalHead => Greatest(one => (one.Rated ?? one.Duty)?.TotalHead);

    public Extreme<Length>? MinNpsha => Least(one => (one.Rated ?? one.Duty)?.Npsha);

    public Extreme<Power>? MaxAbsorbedPower => Greatest(one => (one.Rated ?? one.Duty)?.AbsorbedPower);

    /// <summary>That of the case which requires the most power.</summary>
    public Extreme<Motor>? Motor => FirstWithGreatest(MotorsNeeded, needed => needed.Value.RequiredPower.Watts);

    /// <summary>What the one motor must cover: by default, the motor of each case.</summary>
    internal IReadOnlyList<Extreme<Motor>> MotorsNeeded
    {
        get => field ??= [.. MotorsOf(cases, (one, _) => one.Motor)];
        init;
    }

    internal static IEnumerable<Extreme<Motor>> MotorsOf<T>(IEnumerable<T> cases, Func<T, int, Motor?> motorOf)
        where T : IDutyCase =>
        from one in cases.Index()
        let motor = motorOf(one.Item, one.Index)
        where motor is not null
        select new Extreme<Motor>(one.Item, motor);

    /// <summary>Figures that differ by less than a solution's rounding are a tie.</summary>
    internal static T? FirstWithGreatest<T>(IReadOnlyList<T> items, Func<T, double?> valueOf) =>
        items.Max(valueOf) is { } greatest
            ? items.First(item => valueOf(item) >= greatest - (1e-7 * Math.Abs(greatest)))
            : default;

    /// <summary>Null where there are none, or one of them is not known.</summary>
    internal static EnergyUse? SumOf(IReadOnlyList<EnergyUse?> uses)
    {
        if (uses.Count == 0 || uses.Contains(null))
            return null;

        var cost = uses.All(use => use?.Cost is not null) ? uses.Sum(use => use?.Cost) : null;
        return new EnergyUse(uses.Sum(use => use?.KilowattHours ?? 0), cost);
    }

    private Extreme<T>? Greatest<T>(Func<IDutyCase, T?> figure)
        where T : struct, IQuantity => WithValue(FirstWithGreatest(cases, one => figure(one)?.Si), figure);

    private Extreme<T>? Least<T>(Func<IDutyCase, T?> figure)
        where T : struct, IQuantity => WithValue(FirstWithGreatest(cases, one => -figure(one)?.Si), figure);

    private static Extreme<T>? WithValue<T>(IDutyCase? one, Func<IDutyCase, T?> figure)
        where T : struct => one is not null && figure(one) is { } value ? new(one, value) : null;
}
