using System.Text.RegularExpressions;

namespace PumpApi.Domain.Fluids;

/// <summary>The names of liquids that are seldom Newtonian.</summary>
internal static partial class ThickNames
{
    public const string HowToGiveOne =
        "A viscosity alone gives far too little head. Give its density with yieldStress and viscosity, or with consistency and flowIndex, or with a rheogram.";

    public static bool Match(string name) => Words().IsMatch(name);

    /// <summary>Of a Newtonian liquid that has such a name.</summary>
    public static Warning? DoubtAbout(Liquid liquid) =>
        liquid is { Rheology: null, Name: { } name } && Match(name)
            ? new Warning(
                WarningCode.MayNotBeNewtonian,
                "fluid.name",
                $"{Spelling.Quote(name)} is computed as a Newtonian liquid, which such a liquid seldom is. {HowToGiveOne}"
            )
            : null;

    [GeneratedRegex(
        @"(?<!\p{L})(sludges?|slurry|slurries|pastes?|pulps?|muds?)(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Words();
}
