namespace PumpApi.Domain.Pumps;

/// <summary>How the flow of a reciprocating pump varies through a turn.</summary>
/// <param name="PerTurn">Its strokes in a turn.</param>
/// <param name="Peak">Its greatest flow over the mean.</param>
/// <param name="Least">Its least flow over the mean.</param>
/// <param name="Stored">The share of one stroke's volume that a dampener takes in and gives back.</param>
internal readonly record struct Strokes(int PerTurn, double Peak, double Least, double Stored);

/// <summary>
/// What the strokes of a reciprocating pump do to its discharge line. Resonance is not computed.
/// </summary>
/// <param name="PeakPressure">At the pump's outlet, total.</param>
/// <param name="DampenerVolume">The gas that holds the pressure within ±5%, when it is charged to 80% of it.</param>
public sealed record Pulsation(GaugePressure PeakPressure, Volume DampenerVolume)
{
    private const double DampedSwing = 0.05;
    private const double Charge = 0.8;
    private const double AdiabaticExponent = 1.4;

    /// <summary>
    /// In m/s. No column of liquid takes more to accelerate than the wave of that change of velocity (Joukowsky).
    /// </summary>
    private const double WaveSpeed = 1400;

    /// <summary>Of the peak over the mean, in every discharge pipe.</summary>
    internal PressureDifference Rise { get; private init; }

    /// <param name="pump">Null for any other kind, which has none.</param>
    /// <param name="speed">Of its crank.</param>
    /// <param name="unitFlow">Of one unit.</param>
    /// <param name="discharge">The line at the mean flow of all units, which are taken to stroke together.</param>
    /// <param name="mean">At the outlet.</param>
    internal static Pulsation? Of(
        Reciprocating? pump,
        RotationalSpeed? speed,
        VolumeFlow unitFlow,
        LineFlow discharge,
        GaugePressure mean
    )
    {
        if (pump is null || speed is not { } turning)
            return null;

        var absolute = mean.Pascals + discharge.Line.Conditions.BarometricPressure.Pascals;
        var rise = pump.HasDischargeDampener
            ? PressureDifference.FromPascals(DampedSwing * absolute)
            : UndampedRise(pump, turning, discharge);
        return new Pulsation(
            GaugePressure.FromPascals(mean.Pascals + rise.Pascals),
            DampenerFor(pump.Strokes, turning, unitFlow)
        )
        {
            Rise = rise,
        };
    }

    /// <summary>
    /// Friction is greatest at the peak of the flow, and acceleration a quarter of a stroke apart, so the two add
    /// as squares.
    /// </summary>
    private static PressureDifference UndampedRise(Reciprocating pump, RotationalSpeed speed, LineFlow discharge)
    {
        var strokes = pump.Strokes;
        var line = discharge.Line;
        var friction = (line.HeadsAt(discharge.Flow * strokes.Peak).AtPump - discharge.Heads.AtPump).Meters;
        var fastest = discharge
            .Segments.Select(segment => segment.Friction.Velocity.MetersPerSecond)
            .DefaultIfEmpty()
            .Max();
        var ofAWave = WaveSpeed * (strokes.Peak - strokes.Least) * fastest / Physics.Gravity;
        var acceleration = Math.Min(pump.AccelerationHead(line, discharge.Flow, speed).Meters, ofAWave);
        return line.Conditions.Liquid.PressureOf(Length.FromMeters(double.Hypot(friction, acceleration)));
    }

    private static Volume DampenerFor(Strokes strokes, RotationalSpeed speed, VolumeFlow flow)
    {
        static double ShareOfGasAt(double pressureRatio) => Math.Pow(Charge / pressureRatio, 1 / AdiabaticExponent);

        var ofOneStroke = flow.CubicMetersPerSecond / (speed.RevolutionsPerSecond * strokes.PerTurn);
        return Volume.FromCubicMeters(
            strokes.Stored * ofOneStroke / (ShareOfGasAt(1 - DampedSwing) - ShareOfGasAt(1 + DampedSwing))
        );
    }
}
