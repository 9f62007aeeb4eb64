using System.Text.RegularExpressions;

namespace PumpApi.Domain.Piping;

/// <summary>A wall thickness series of the pipe catalogue, such as 40, STD, 10S, PVC80, Cu-L or PE-SDR11.</summary>
public readonly partial record struct Schedule
{
    internal Schedule(string name)
    {
        Name = name;
        Rating = PipeRating.Of(name, asNamed: name);
    }

    public string Name { get; }

    /// <summary>What its pipes may stand, where the name that it was read from tells. Equality leaves it out.</summary>
    public PipeRating? Rating { get; internal init; }

    /// <summary>Of a polyethylene pipe that is named by its outer diameter.</summary>
    public double? Sdr => PipeRating.SdrOf(this);

    public bool IsPvc => Name.StartsWith("PVC", StringComparison.Ordinal);

    /// <summary>Whether its pipes are named by their outer diameter, and have no nominal size.</summary>
    public bool IsByOuterDiameter => Name == "Cu-X" || Name?.StartsWith("PE-SDR", StringComparison.Ordinal) is true;

    /// <summary>
    /// Reads a schedule as people name it: <c>40</c>, <c>Sch. 40</c>, <c>std</c>, <c>10s</c>, <c>PVC 40</c>, <c>Type
    /// L</c>, <c>SDR 11</c>, <c>K9</c>.
    /// </summary>
    public static Parsed<Schedule> Parse(string text) => Parse(text, PipeWall.Default);

    /// <summary>
    /// The same, for a pipe of a stated material. That chooses among the families which share a name, such as
    /// <c>Class 200</c> or <c>DR 17</c>.
    /// </summary>
    public static Parsed<Schedule> Parse(string text, PipeWall wall)
    {
        if ((PipeCatalogue.ScheduleNamed(text) ?? PipeCatalogue.ScheduleNamed(Tidy(text))) is { } exact)
            return exact;
        if (PipeRating.ScheduleOfClass(text) is { } ofAClass)
            return ofAClass;

        var usual = FamilyNames.Usual(text);
        List<Schedule> others = [.. FamilyNames.Others(text).Where(other => PipeMaterials.IsMadeOf(other, wall))];

        // With PVC a bare class is never ductile iron's, even one that no PVC pipe has.
        var isAClassOfPvc = wall.Polymer == Polymer.Pvc && BareClass().IsMatch(Spelling.Fold(text));
        if (usual is { } named && (PipeMaterials.IsMadeOf(named, wall) || (others is [] && !isAClassOfPvc)))
            return named with { Rating = PipeRating.Of(named.Name, text) };

        return others is [var only] ? only : Parsed.Failure<Schedule>(WhyNot(text, others, wall));
    }

    public bool Equals(Schedule other) => Name == other.Name;

    public override int GetHashCode() => Name?.GetHashCode() ?? 0;

    public override string ToString() => Name;

    private static string WhyNot(string text, List<Schedule> meanings, PipeWall wall)
    {
        if (meanings.Count > 0)
            return $"{Spelling.Quote(text)} may be "
                + $"{string.Join(" or ", meanings.Select(meaning => $"{meaning} of {PipeMaterials.NameOf(meaning)}"))}, "
                + "and their bores differ. Name one of them, or give a material such as PVC or HDPE.";

        var ofMaterial = wall.Material is null ? "" : $" of {PipeMaterials.NameOf(wall)}";
        var mayBePolyethylene = PipeMaterials.SchedulesOf(wall).Any(schedule => schedule.Sdr is not null);
        return $"There is no schedule {Spelling.Quote(text)}{ofMaterial}. {PipeMaterials.DescribeSchedulesOf(wall)}"
            + (mayBePolyethylene ? " Polyethylene may also be named by its grade and class, as in PE100 PN10." : "");
    }

    [GeneratedRegex("^(pc|cl|(pressure)?class)[0-9]+$")]
    private static partial Regex BareClass();

    private static string Tidy(string text)
    {
        var match = Spelt().Match(text.Trim());
        return match.Success ? $"{match.Groups["pvc"]}{match.Groups["name"]}{match.Groups["stainless"]}" : text;
    }

    [GeneratedRegex(
        @"^(?:(?<pvc>PVC)[-\s]?)?(?:sch(?:ed(?:ule)?)?\.?[-\s]{0,3})?(?:(?<name>[0-9]{1,3})(?:\.0{1,9})?\s?(?<stainless>S)?|(?<name>[a-z]{2,3}))(?:\s?(?<pvc>PVC))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Spelt();
}
