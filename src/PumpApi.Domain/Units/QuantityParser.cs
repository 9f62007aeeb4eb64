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

        Reading reading;
        if (spelling.Length == 0)
            reading = Reading.Bare(number.Value, kind, system);
        else if ((kind.Find(spelling) ?? UnmarkedAbsolute(kind, spelling)) is { } unit)
            reading = new Reading(unit.ToSi(number.Value), kind, false);
        else if (alternative?.Find(spelling) is { } otherUnit)
            reading = new Reading(otherUnit.ToSi(number.Value), alternative, false);
        else
            return Parsed.Failure<Reading>(WhyNot(text, spelling, kind));

        return double.IsFinite(reading.Si)
            ? reading
            : Parsed.Failure<Reading>($"{Spelling.Quote(text)} is too large a number.");
    }

    private static Unit? UnmarkedAbsolute(QuantityKind kind, string spelling) =>
        kind == QuantityKind.AbsolutePressure ? QuantityKind.PressureDifference.Find(spelling) : null;

    private static string WhyNot(string text, string spelling, QuantityKind kind)
    {
        if (kind == QuantityKind.GaugePressure && QuantityKind.PressureDifference.Find(spelling) is { } unmarked)
        {
            return $"{Spelling.Quote(text)} is ambiguous: it may be gauge or absolute. Write {unmarked.Symbol}g or {unmarked.Symbol}(g) for gauge, "
                + $"and {unmarked.Symbol}a or {unmarked.Symbol}(a) for absolute, as in barg and bara.";
        }

        var cause = QuantityKind.All.FirstOrDefault(other => other.Find(spelling) is not null) is { } found
            ? $"is a unit of {found.Description}, not of {kind.Description}"
            : $"is not a known unit of {kind.Description}";
        return $"{Spelling.Quote(spelling)} {cause}. Use one of: {string.Join(", ", kind.Symbols)}.";
    }
}
