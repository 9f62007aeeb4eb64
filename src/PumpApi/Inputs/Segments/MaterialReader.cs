using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace PumpApi.Inputs.Segments;

/// <summary>A material, and what more its spelling tells.</summary>
/// <param name="Material">Of the catalogue.</param>
/// <param name="Polymer">Of a plastic.</param>
/// <param name="Strength">In MPa, of a grade of polyethylene.</param>
internal readonly record struct MaterialReading(Material Material, Polymer? Polymer = null, double? Strength = null);

internal sealed class MaterialReader : ValueReader<MaterialReading>
{
    private static readonly (Polymer Polymer, string[] Names)[] Plastics =
    [
        (Polymer.Pvc, ["PVC", "uPVC", "PVC-U", "CPVC"]),
        (Polymer.Polyethylene, ["PE", "HDPE", "MDPE", "PE100", "PE80", "polyethylene"]),
        (Polymer.CrossLinkedPolyethylene, ["PEX"]),
        (Polymer.Polypropylene, ["PP", "polypropylene"]),
    ];

    private static readonly Dictionary<string, Polymer?> Polymers = (
        from plastic in Plastics
        from name in plastic.Names
        select (Spelling.Fold(name), (Polymer?)plastic.Polymer)
    ).ToDictionary();

    private readonly KeyReader keys = new();

    public override ValueShape Shape => keys.Shape;

    public override MaterialReading Read(ref Utf8JsonReader json, ReadContext context)
    {
        var material = keys.Read(ref json, context);
        if (!material.IsPlastic || json.TokenType != JsonTokenType.String)
            return new MaterialReading(material);

        var spelt = json.GetString() ?? "";
        return new MaterialReading(
            material,
            Polymers.GetValueOrDefault(Spelling.Fold(spelt)),
            PipeRating.StrengthIn(spelt)
        );
    }

    private sealed class KeyReader() : KeywordReader<Material>(Material.All, material => material.Key)
    {
        private static readonly (string Key, string[] Names)[] OtherNames =
        [
            ("commercialSteel", ["steel", "carbonSteel", "CS", "mildSteel"]),
            ("stainlessSteel", ["SS", "stainless"]),
            ("galvanizedSteel", ["GI", "galvanized", "galvanised", "galvanisedSteel", "galvanizedIron"]),
            ("plastic", [.. Plastics.SelectMany(plastic => plastic.Names)]),
            ("ductileIron", ["DI"]),
            ("copper", ["Cu"]),
        ];

        private static readonly Dictionary<string, Material> ByName = (
            from material in Material.All
            from name in OtherNames
                .Where(other => other.Key == material.Key)
                .SelectMany(other => other.Names)
                .Append(material.Key)
            select (Spelling.Fold(name), material)
        ).ToDictionary();

        public override ValueShape Shape =>
            (ValueShape.Keyword)base.Shape with
            {
                Description =
                    $"Spaces and case do not matter. Also read: {string.Join("; ", OtherNames.Select(Describe))}.",
            };

        protected override bool TryOtherNames(string text, [MaybeNullWhen(false)] out Material value) =>
            ByName.TryGetValue(Spelling.Fold(text), out value);

        private static string Describe((string Key, string[] Names) other) =>
            $"{string.Join(", ", other.Names)} as {other.Key}";
    }
}
