using PumpApi.Domain.Epanet.Reading;

namespace PumpApi.Domain.Epanet;

/// <summary>A file's flow unit, which also chooses its other units.</summary>
/// <param name="Keyword">As [OPTIONS] names it.</param>
/// <param name="System">US files are in feet and inches; the others in meters and millimeters.</param>
/// <param name="Flow">The unit in m³/s.</param>
/// <param name="PerCfs">EPANET's own, rounded figure for one ft³/s in this unit.</param>
internal sealed record FileUnits(string Keyword, UnitSystem System, double Flow, double PerCfs)
{
    public const double Foot = Physics.Foot;
    public const double PsiPerFoot = 0.4333;

    /// <summary>In ft/s².</summary>
    public const double Gravity = 32.2;

    /// <summary>Heads and levels that are closer than this, in meters, are the same to EPANET.</summary>
    public const double HeadTolerance = 0.0005 * Foot;

    private const double CubicFoot = Foot * Foot * Foot;

    public static FileUnits[] All { get; } =
    [
        new("GPM", UnitSystem.Us, Physics.UsGallon / 60, 448.831),
        new("CFS", UnitSystem.Us, CubicFoot, 1),
        new("MGD", UnitSystem.Us, 1e6 * Physics.UsGallon / Clock.Day, 0.64632),
        new("IMGD", UnitSystem.Us, 1e6 * Physics.ImperialGallon / Clock.Day, 0.5382),
        new("AFD", UnitSystem.Us, 43_560 * CubicFoot / Clock.Day, 1.9837),
        new("LPS", UnitSystem.Metric, 1e-3, 28.317),
        new("SI", UnitSystem.Metric, 1e-3, 28.317),
        new("LPM", UnitSystem.Metric, 1e-3 / 60, 1699),
        new("MLD", UnitSystem.Metric, 1e3 / Clock.Day, 2.4466),
        new("CMH", UnitSystem.Metric, 1.0 / Clock.Hour, 101.94),
        new("CMD", UnitSystem.Metric, 1.0 / Clock.Day, 2446.6),
        new("CMS", UnitSystem.Metric, 1, 0.028317),
    ];

    public bool IsUs => System == UnitSystem.Us;

    /// <summary>Its unit of length and head, in meters.</summary>
    public double Length => IsUs ? Foot : 1;

    /// <summary>Its unit of diameter, in meters.</summary>
    public double Diameter => IsUs ? Physics.Inch : 1e-3;

    /// <summary>The m³/s that EPANET takes for one ft³/s, in which its laws are written.</summary>
    public double Cfs => Flow * PerCfs;
}
