namespace PumpApi.Results.Lines;

/// <summary>The losses of a line.</summary>
internal sealed class LineResult(LineFlow line)
{
    /// <summary>As given.</summary>
    public string? Tag => line.Line.Line.Tag;

    /// <summary>With drawdown: the level at this flow.</summary>
    public Length? PumpingLevel => line.PumpingLevel;

    /// <summary>With flowTest: the main's pressure at this flow.</summary>
    public GaugePressure? SupplyPressure => line.SupplyPressure;

    /// <summary>Lost in pipe and fittings.</summary>
    public Length FrictionHead => line.Heads.Friction;

    /// <summary>The same as a pressure.</summary>
    public PressureDifference FrictionPressure => line.Line.Conditions.Liquid.PressureOf(FrictionHead);

    /// <summary>Lost in equipment.</summary>
    public Length EquipmentHead => line.Heads.Equipment;

    /// <summary>The working of each segment.</summary>
    public IEnumerable<SegmentResult> Segments =>
        line.Segments.Select(
            (segment, index) => new SegmentResult(segment, line.Line.Conditions.Liquid, line.ProfileOf(index))
        );
}
