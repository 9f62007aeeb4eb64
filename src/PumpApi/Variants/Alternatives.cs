namespace PumpApi.Variants;

/// <summary>The fields that say the same thing in another way, and so give place to one that a case sets.</summary>
internal static class Alternatives
{
    private static readonly string[][][] Choices =
    [
        [
            ["flow"],
            ["massFlow"],
        ],
        [
            ["barometricPressure"],
            ["altitude"],
        ],
        [
            ["density"],
            ["specificGravity"],
        ],
        [
            ["viscosity"],
            ["kinematicViscosity"],
        ],
        [
            ["substance", "concentration"],
            ["oil"],
        ],
        [
            ["pressure"],
            ["saturated"],
        ],
        [
            ["efficiency"],
            ["waterEfficiency"],
        ],
        [
            ["pressureDrop", "atFlow", "exponent"],
            ["headLoss", "atFlow", "exponent"],
            ["kv"],
            ["cv"],
            ["k"],
        ],
        [
            ["ratedKv"],
            ["ratedCv"],
        ],
        [
            ["nominalSize", "schedule"],
            ["innerDiameter"],
            ["outerDiameter", "schedule"],
            ["outerDiameter", "wallThickness"],
            ["outerDiameter", "sdr"],
        ],
        [
            ["flows"],
            ["maxFlow", "pointCount"],
        ],
    ];

    private static readonly ILookup<string, string> ByField = (
        from ways in Choices
        from field in ways.SelectMany(way => way).Distinct()
        let companions = ways.Where(way => way.Contains(field)).SelectMany(way => way)
        from other in ways.SelectMany(way => way).Except(companions)
        where field is not ("atFlow" or "exponent")
        select (field, other)
    ).ToLookup(pair => pair.field, pair => pair.other, StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> To(string field) => ByField[field];
}
