namespace PumpApi.Inputs.Segments;

/// <summary>Makes a piece of equipment a control valve.</summary>
internal sealed class ControlInput
{
    /// <summary>Wide open. Default: the equipment's own kv or cv.</summary>
    [Within(1e-6, 1e8)]
    [Excludes(nameof(RatedCv))]
    public double? RatedKv { get; set; }

    /// <summary>In place of ratedKv.</summary>
    [Within(1e-6, 1e8)]
    public double? RatedCv { get; set; }

    /// <summary>How its Kv follows its travel. Default: equalPercentage.</summary>
    public ValveCharacteristic? Characteristic { get; set; }

    /// <summary>Its greatest Kv over the least that it controls. Default: 50.</summary>
    [Within(1.001, 10_000)]
    public double? Rangeability { get; set; }

    /// <summary>F_L of IEC 60534. Default: 0.9.</summary>
    [Within(0.01, 1)]
    public double? RecoveryFactor { get; set; }

    /// <summary>Its diameter, where it stands between reducers. Default: that of its segment.</summary>
    [Diameter]
    public Diameter? Size { get; set; }

    internal ControlValve ToControl()
    {
        var usual = new ControlValve();
        return new ControlValve
        {
            Rated = FlowCoefficients.Of(RatedKv, RatedCv),
            Size = Size,
            Characteristic = Characteristic ?? usual.Characteristic,
            Rangeability = Rangeability ?? usual.Rangeability,
            RecoveryFactor = RecoveryFactor ?? usual.RecoveryFactor,
        };
    }
}
