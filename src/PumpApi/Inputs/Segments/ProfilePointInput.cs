using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace PumpApi.Inputs.Segments;

/// <summary>A point of a surveyed pipe.</summary>
internal sealed class ProfilePointInput
{
    /// <summary>
    /// Along the pipe, rising from point to point. It may be a station: "12+50" is 1,250 ft, and "1+250" is 1,250
    /// m.
    /// </summary>
    [Required, ReadBy<StationReader>, Station]
    public Length? Distance { get; set; }

    /// <summary>
    /// In a network, above its datum. In a line only the differences count, unless pumpElevation is given.
    /// </summary>
    [Required, Level]
    public Length? Elevation { get; set; }

    /// <summary>
    /// True vents it, so that its pressure never falls under the atmosphere's. In a line, on the discharge side
    /// only.
    /// </summary>
    public bool? AirValve { get; set; }

    /// <summary>A label for warnings and charts. A surge's protection may stand at it.</summary>
    public string? Name { get; set; }

    internal ProfilePointInput? Before { get; private set; }

    internal Length? StepFromBefore => Distance - Before?.Distance;

    internal static List<ProfilePointInput>? InOrder(List<ProfilePointInput>? points)
    {
        for (var index = 1; index < points?.Count; index++)
            points[index].Before = points[index - 1];
        return points;
    }

    internal SurveyPoint ToPoint() =>
        new(Given(Distance), Given(Elevation)) { HasAirValve = AirValve ?? false, Name = Name };
}

internal sealed class StationAttribute() : WithinAttribute(-1e7, 1e7);

/// <summary>A length, or a surveyor's station, whose digits after the plus tell its unit.</summary>
internal sealed partial class StationReader : ValueReader<Length>
{
    private readonly ReadingReader lengths = new(QuantityKind.Length, alternative: null, new StationAttribute());

    public override ValueShape Shape => lengths.Shape;

    public override Length Read(ref Utf8JsonReader json, ReadContext context)
    {
        var mayBeAStation = json.TokenType == JsonTokenType.String && json.ValueSpan.IndexOfAny("+\\"u8) >= 0;
        if (!mayBeAStation)
            return Length.FromMeters(lengths.Read(ref json, context).Si);

        if (context.Text(ref json, "a distance") is not { } text)
            return Length.FromMeters(double.NaN);
        if (Station().Match(text) is not { Success: true } station)
            return Length.FromMeters(lengths.Read(ref json, context).Si);

        var number = double.Parse(
            $"{station.Groups["whole"]}{station.Groups["digits"]}{station.Groups["fraction"]}",
            CultureInfo.InvariantCulture
        );
        var isInFeet = station.Groups["digits"].Length == 2;
        if (isInFeet && context.System != UnitSystem.Us)
        {
            context.Fail(
                "Is a station in feet, with two digits after the plus. In metric write three, as in 1+250, or give a length with its unit."
            );
            return Length.FromMeters(double.NaN);
        }

        return isInFeet ? Length.FromFeet(number) : Length.FromMeters(number);
    }

    [GeneratedRegex(@"^\s*(?<whole>-?[0-9]{1,4})\s*\+\s*(?<digits>[0-9]{2,3})(?<fraction>\.[0-9]{1,9})?\s*$")]
    private static partial Regex Station();
}

internal sealed class ProfilePointValidator : AbstractValidator<ProfilePointInput>
{
    /// <summary>In meters. Two points that are closer are the same.</summary>
    private const double LeastStep = 1e-6;

    public ProfilePointValidator()
    {
        RuleFor(point => point.Distance)
            .Needed("the distance of this point along the pipe")
            .RefusedIf(point => point.StepFromBefore?.Meters < LeastStep)
            .WithFault(point =>
                $"Is {point.Distance}, and must be beyond the {point.Before?.Distance} of the point before it. List the points in the order of the pipe."
            );
        RuleFor(point => point.Elevation)
            .Needed("the height of this point")
            .RefusedIf(IsSteeperThanUpright)
            .WithFault(point =>
                $"Is {point.Elevation - point.Before?.Elevation} from the point before it, in {point.StepFromBefore} of pipe. It can be no more than that, up or down: the distance runs along the pipe."
            );
    }

    private static bool IsSteeperThanUpright(ProfilePointInput point) =>
        point.StepFromBefore is { Meters: >= LeastStep } step
        && point.Elevation - point.Before?.Elevation is { } rise
        && Math.Abs(rise.Meters) > step.Meters + LeastStep;
}
