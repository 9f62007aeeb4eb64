namespace PumpApi.Domain.Units;

/// <summary>Reads a number and its unit from text, such as <c>400 L/min</c>.</summary>
public static class QuantityParser
{
    /// <summary>Reads a quantity of one kind, or of an alternative kind where the unit says so.</summary>
    /// <param name="text">A number, with or without a unit.</param>
    /// <param name="kind">What is expected, and what a bare number is.</param>
    /// <param name="system">The units of a bare number.</param>
    /// <param name="alternative">Another kind that will do, such as an absolute pressure for a gauge one.</param>
    public static Parsed<Reading> Parse(
        string text,
        QuantityKind kind,
        UnitSystem system,
        QuantityKind? alternative = null
    )
    {
        var number = NumberParser.ParseStart(text, out var spelling);
        if (!number.Succeeded)
            return Parsed.Failure<Reading>(number.Error);

        var reading =
            spelling.Length == 0
                ? Reading.Bare(number.Value, kind, system)
                : WithUnit(text, number.Value, spelling, kind, system, alternative);
        var isTooLarge = reading.Succeeded && !double.IsFinite(reading.Value.Si);
        return isTooLarge ? Parsed.Failure<Reading>($"{Spelling.Quote(text)} is too large a number.") : reading;
    }

    /// <summary>
    /// Finds a unit that results can be given in. Null, with the reason, where this kind has none so spelt.
    /// </summary>
    public static Unit? FindUnit(string spelling, QuantityKind kind, UnitSystem system, out string? error)
    {
        // The kind says already whether a result is gauge or absolute.
        var isMarked = kind == QuantityKind.GaugePressure || kind == QuantityKind.AbsolutePressure;
        var unit = isMarked
            ? kind.Find(spelling) ?? kind.Find(spelling + kind.Name[0])
            : UnitOf(spelling, kind, system);
        error = unit is null ? WhyNot(spelling, spelling, kind) : null;
        return unit;
    }

    private static Parsed<Reading> WithUnit(
        string text,
        double number,
        string spelling,
        QuantityKind kind,
        UnitSystem system,
        QuantityKind? alternative
    )
    {
        if (UnitOf(spelling, kind, system) is { } unit)
            return new Reading(unit.ToSi(number), kind, IsBare: false);

        // Beside a gauge pressure, an absolute one must be marked.
        var other =
            alternative == QuantityKind.PressureDifference
                ? UnitOf(spelling, alternative, system)
                : alternative?.Find(spelling);
        if (alternative is not null && other is not null)
            return new Reading(other.ToSi(number), alternative, IsBare: false);

        if (kind == QuantityKind.GaugePressure && KnownUnits.Vacuum.Find(spelling) is { } vacuum)
            return FromVacuum(text, vacuum.ToSi(number));

        var takesKinematic = kind == QuantityKind.KinematicViscosity || alternative == QuantityKind.KinematicViscosity;
        if (takesKinematic && KnownUnits.Saybolt.Find(spelling) is not null)
            return FromSaybolt(text, number);

        var takesLength = kind == QuantityKind.Length || kind == QuantityKind.Diameter || kind == QuantityKind.Head;
        if (takesLength && FeetAndInches.Parse(text) is { } length)
            return new Reading(length.Meters, kind, IsBare: false);

        return Parsed.Failure<Reading>(WhyNot(text, spelling, kind));
    }

    /// <summary>The unit of this kind that is so spelt, if there is one.</summary>
    public static Unit? UnitOf(string spelling, QuantityKind kind, UnitSystem system)
    {
        if (kind.Find(spelling) is { } unit)
            return unit;
        if (kind == QuantityKind.AbsolutePressure)
            return KnownUnits.Pressure.Find(spelling);
        if (kind == QuantityKind.PressureDifference)
            return KnownUnits.Differential.Find(spelling);
        if (kind == QuantityKind.MassFlow && system == UnitSystem.Metric)
            return KnownUnits.MetricMassFlow.Find(spelling);
        return null;
    }

    private static Parsed<Reading> FromVacuum(string text, double pascals) =>
        pascals >= 0
            ? new Reading(-pascals, QuantityKind.GaugePressure, IsBare: false)
            : Parsed.Failure<Reading>(
                $"{Spelling.Quote(text)} is ambiguous: a vacuum is negative already. Drop the sign, or mark "
                    + "the unit as gauge."
            );

    private static Parsed<Reading> FromSaybolt(string text, double seconds) =>
        seconds >= Saybolt.LeastSeconds
            ? new Reading(
                Saybolt.ViscosityOf(seconds).SquareMetersPerSecond,
                QuantityKind.KinematicViscosity,
                IsBare: false
            )
            : Parsed.Failure<Reading>(
                $"{Spelling.Quote(text)} is under {Saybolt.LeastSeconds} SSU, where that scale starts. Give "
                    + "the viscosity in cSt."
            );

    private static string WhyNot(string text, string spelling, QuantityKind kind)
    {
        if (kind == QuantityKind.MassFlow && KnownUnits.MetricMassFlow.Find(spelling) is not null)
            return $"{Spelling.Quote(text)} is ambiguous in US units: it may be short tons or tonnes. Write lb/h, or "
                + "t/h for tonnes.";
        if (kind == QuantityKind.Inertia && spelling.Contains("GD", StringComparison.OrdinalIgnoreCase))
            return "GD2 is four times the moment of inertia. Divide it by 4, and give that in kg.m2.";
        if (kind == QuantityKind.Speed && KnownUnits.Frequency.Find(spelling) is not null)
            return $"{Spelling.Quote(text)} is a drive's frequency, which does not say how fast the shaft turns. Give "
                + "the speed in rpm.";

        if (kind == QuantityKind.GaugePressure && QuantityKind.PressureDifference.Find(spelling) is { } unmarked)
        {
            return $"{Spelling.Quote(text)} is ambiguous: it may be gauge or absolute. Write {unmarked.Symbol}g or "
                + $"{unmarked.Symbol}(g) for gauge, "
                + $"and {unmarked.Symbol}a or {unmarked.Symbol}(a) for absolute, as in barg and bara.";
        }

        var cause = QuantityKind.All.Append(QuantityKind.Head).FirstOrDefault(other => other.Find(spelling) is not null)
            is { } found
            ? $"is a unit of {found.Description}, not of {kind.Description}"
            : $"is not a known unit of {kind.Description}";
        return $"{Spelling.Quote(spelling)} {cause}. Use one of: {string.Join(", ", kind.Symbols)}.";
    }
}
