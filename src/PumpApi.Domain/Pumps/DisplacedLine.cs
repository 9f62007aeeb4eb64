namespace PumpApi.Domain.Pumps;

/// <summary>
/// The discharge line of displacement pumps: every pipe's pressure is raised by their pulsation, and held to
/// their relief valves'.
/// </summary>
internal sealed class DisplacedLine(LineFlow line, PressureDifference pulse, GaugePressure held) : IRunPressures
{
    private readonly IRunPressures mean = line;

    /// <summary>Null where none of these is a displacement pump.</summary>
    public static DisplacedLine? Of(LineFlow discharge, IEnumerable<PumpAssessment> pumps)
    {
        var held = pumps.Max(pump => pump.Relief?.HeldPressure.Pascals);
        if (held is not { } pascals)
            return null;

        var pulse = pumps.Max(pump => pump.Pulsation?.Rise.Pascals) ?? 0;
        return new DisplacedLine(discharge, PressureDifference.FromPascals(pulse), GaugePressure.FromPascals(pascals));
    }

    public SegmentPressure? GreatestIn(int segment) =>
        mean.GreatestIn(segment) is { } greatest
            ? greatest with
            {
                Pressure = GaugePressure.FromPascals(greatest.Pressure.Pascals + pulse.Pascals),
            }
            : null;

    public AbsolutePressure? AtInletOf(int segment, int equipment) => mean.AtInletOf(segment, equipment);

    public void AddChecksAgainstAClosedValve(Findings findings) =>
        RatingChecks.AddForShutOff(findings, line.Line, this, held);
}
