using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;

namespace PumpApi.Inputs;

/// <summary>After a fault the size is the default, which no pipe has.</summary>
internal sealed class SizeReader : ValueReader<SizeReading>
{
    public override ValueShape Shape => new ValueShape.NumberOrText();

    public override SizeReading Read(ref Utf8JsonReader json, ReadContext context)
    {
        if (json.TokenType == JsonTokenType.Number)
        {
            var inches = Math.Min(NumberReader.Literal(ref json), double.MaxValue);
            return context.Take(NominalSizeParser.Parse(inches)) ?? default;
        }

        var text = context.Text(ref json, "a size such as 3 or DN80");
        return text is null ? default : context.Take(NominalSizeParser.Parse(text)) ?? default;
    }
}

/// <summary>After a fault the schedule is the default, which no pipe has.</summary>
internal sealed class ScheduleReader : ValueReader<Schedule>
{
    public override ValueShape Shape => new ValueShape.Text();

    public override Schedule Read(ref Utf8JsonReader json, ReadContext context)
    {
        var isNumber = json.TokenType == JsonTokenType.Number;
        var text = isNumber
            ? Encoding.UTF8.GetString(json.ValueSpan)
            : context.Text(ref json, "a schedule such as 40 or STD");
        return text is null ? default : context.Take(Schedule.Parse(text)) ?? default;
    }
}

internal sealed class MaterialReader() : KeywordReader<Material>(Material.All, material => material.Key)
{
    private static readonly (string Key, string[] Names)[] OtherNames =
    [
        ("commercialSteel", ["steel", "carbonSteel", "CS", "mildSteel"]),
        ("stainlessSteel", ["SS", "stainless"]),
        ("galvanizedSteel", ["GI", "galvanized", "galvanised", "galvanisedSteel", "galvanizedIron"]),
        (
            "plastic",
            ["PVC", "uPVC", "CPVC", "PE", "HDPE", "MDPE", "PE100", "polyethylene", "PEX", "PP", "polypropylene"]
        ),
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

internal sealed class FittingsReader()
    : KeyedReader<List<FittingCount>>([.. Fitting.All.Select(fitting => fitting.Key)], "fitting")
{
    private const int Most = 100_000;

    private readonly CountReader counts = new(new WithinAttribute(0, Most));

    public override ValueShape Shape =>
        new ValueShape.Table(
            "FittingCounts",
            $"How many there are of each fitting, from 0 to {Most}.",
            Fitting.All.Select(fitting => KeyValuePair.Create(fitting.Key, $"{fitting.Description}.")),
            counts.Shape
        );

    protected override List<FittingCount> Create() => [];

    protected override void ReadValue(
        int index,
        List<FittingCount> target,
        ref Utf8JsonReader json,
        ReadContext context
    )
    {
        var count = counts.Read(ref json, context);
        if (count > 0)
            target.Add(new FittingCount(Fitting.All[index], count));
    }
}
