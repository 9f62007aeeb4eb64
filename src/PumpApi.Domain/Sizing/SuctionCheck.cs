namespace PumpApi.Domain.Sizing;

/// <summary>The part of a sizing that depends on the suction side alone.</summary>
public sealed class SuctionCheck
{
    private const double HighSuctionSpecificSpeed = 11_000;

    private readonly PumpSpecification pump;

    public SuctionCheck(LineFlow suction, DesignBasis basis)
    {
        Suction = suction;
        pump = basis.Pump;
        Npsh = Sizing.Npsh.Of(suction.Line, suction.Heads, suction.Flow, pump);
        RatedFlow = basis.Margins?.Raise(suction.Flow);
        RatedNpsh = RatedFlow is { } rated ? Sizing.Npsh.At(suction.Line, rated, pump) : null;
    }

    public LineFlow Suction { get; }

    public Npsh? Npsh { get; }

    public VolumeFlow? RatedFlow { get; }

    public Npsh? RatedNpsh { get; }

    public Length? AccelerationHead => Sizing.Npsh.AccelerationHeadOf(Suction.Line, Suction.Flow, pump);

    public Length? NpshExcess => Npsh?.Available - pump.Npshr;

    /// <summary>The level at which NPSHa equals NPSHr.</summary>
    public Length? MinimumLevel => Suction.Heads.Level - NpshExcess;

    /// <summary>The same at the rated flow.</summary>
    public Length? RatedMinimumLevel => Suction.Heads.Level - (RatedNpsh?.Available - pump.Npshr);

    public SpecificSpeed? SuctionSpecificSpeed =>
        SpecificSpeed.Of(pump, Suction.Flow * (pump.DoubleSuction ? 0.5 : 1), pump.Npshr);

    /// <summary>The depth over the inlet that keeps air out: d (1 + 2.3 v/√(g d)), based on ANSI/HI 9.8.</summary>
    public Length? MinimumSubmergence =>
        Submergence.InletOf(Suction) is { } inlet ? Submergence.LeastOver(Suction.Segments[inlet]) : null;

    /// <summary>Those of the suction line and of NPSH.</summary>
    public IReadOnlyList<Warning> FindWarnings()
    {
        List<Warning> warnings = [];
        SystemWarnings.AddForSuctionAlone(warnings, Suction);
        AddPumpWarnings(warnings);
        return warnings;
    }

    internal void AddPumpWarnings(List<Warning> warnings)
    {
        var atDesign = Npsh?.Check(pump.Npshr, Suction.Flow, "pump.npshr");
        var atRated = RatedNpsh?.Check(pump.Npshr, RatedFlow.GetValueOrDefault(), "pump.npshr");
        warnings.AddIfAny(atDesign);
        if (atRated?.Code != atDesign?.Code)
            warnings.AddIfAny(atRated);
        if (Npsh is null && pump.Npshr is { } npshr)
            warnings.Add(
                new(
                    WarningCode.NpshNotChecked,
                    "fluid.vaporPressure",
                    $"The NPSHr of {npshr} is not checked: without a vapor pressure there is no NPSHa."
                )
            );
        if (SuctionSpecificSpeed is { Us: > HighSuctionSpecificSpeed and var speed })
        {
            warnings.Add(
                new(
                    WarningCode.SuctionSpecificSpeedHigh,
                    "pump.npshr",
                    $"""
                    The suction specific speed is {speed} in US units, above {HighSuctionSpecificSpeed}: such a pump
                    runs well only near its best efficiency point.
                    """
                )
            );
        }
    }
}
