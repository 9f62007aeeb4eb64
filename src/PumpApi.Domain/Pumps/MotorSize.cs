using System.Globalization;

namespace PumpApi.Domain.Pumps;

public enum MotorStandard
{
    Iec,
    Nema,
}

/// <summary>A standard motor: its nameplate power, and its name, such as <c>15 kW</c> or <c>1/3 hp</c>.</summary>
public sealed record MotorSize(Power Power, string Rating)
{
    private static readonly MotorSize[] Iec = Series(
        "0.06 0.09 0.12 0.18 0.25 0.37 0.55 0.75 1.1 1.5 2.2 3 4 5.5 7.5 11 15 18.5 22 30 37 45 55 75 90 110 "
            + "132 160 200 250 315 355 400 450 500 560 630 710 800 900 1000",
        "kW",
        Power.FromKilowatts
    );

    private static readonly MotorSize[] Nema = Series(
        "1/4 1/3 1/2 3/4 1 1.5 2 3 5 7.5 10 15 20 25 30 40 50 60 75 100 125 150 200 250 300 350 400 450 500",
        "hp",
        Power.FromHorsepower
    );

    internal static MotorSize[] Of(MotorStandard standard) => standard == MotorStandard.Nema ? Nema : Iec;

    /// <summary>Under its standard name, if it has one in either series.</summary>
    internal static MotorSize Installed(Power power, MotorStandard standard)
    {
        var named = Iec.Concat(Nema)
            .FirstOrDefault(size => Math.Abs(size.Power.Watts - power.Watts) <= 1e-6 * power.Watts);
        var units = standard == MotorStandard.Nema ? UnitSystem.Us : UnitSystem.Metric;
        return named ?? new MotorSize(power, QuantityKind.Power.Describe(power.Watts, units));
    }

    internal static MotorSize? SmallestFor(Power required, MotorStandard standard) =>
        Array.Find(Of(standard), size => !required.Watts.Exceeds(size.Power.Watts));

    private static MotorSize[] Series(string sizes, string symbol, Func<double, Power> power) =>
        [.. sizes.Split(' ').Select(size => new MotorSize(power(ValueOf(size)), $"{size} {symbol}"))];

    /// <summary>Of a number such as 7.5, or a fraction such as 1/3.</summary>
    private static double ValueOf(string size)
    {
        var parts = Array.ConvertAll(size.Split('/'), part => double.Parse(part, CultureInfo.InvariantCulture));
        return parts is [var over, var under] ? over / under : parts[0];
    }
}
