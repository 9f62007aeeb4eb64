using System.Text;
using System.Text.Json;

namespace PumpApi.Inputs.Segments;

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

/// <summary>What it stands for is settled later, by the material beside it.</summary>
internal sealed class ScheduleReader : ValueReader<string>
{
    public override ValueShape Shape => new ValueShape.Text();

    public override string Read(ref Utf8JsonReader json, ReadContext context) =>
        json.TokenType == JsonTokenType.Number
            ? Encoding.UTF8.GetString(json.ValueSpan)
            : context.Text(ref json, "a schedule such as 40 or STD") ?? "";
}

/// <summary>A gauge pressure, or a class such as PN16. A rating is gauge, so its unit needs no mark.</summary>
internal sealed class RatingReader : ValueReader<GaugePressure>
{
    private readonly Bounds bounds = new(new RatingAttribute(), QuantityKind.GaugePressure);

    public override ValueShape Shape => new ValueShape.NumberOrText();

    public override GaugePressure Read(ref Utf8JsonReader json, ReadContext context)
    {
        var reading =
            json.TokenType == JsonTokenType.Number
                ? Reading.Bare(NumberReader.Literal(ref json), QuantityKind.GaugePressure, context.System)
                : Parse(ref json, context);
        return GaugePressure.FromPascals(reading is { } known ? bounds.Check(known.Si, context) : double.NaN);
    }

    private static Reading? Parse(ref Utf8JsonReader json, ReadContext context)
    {
        if (context.Text(ref json, "a pressure such as 16 bar, or PN16")?.Trim() is not { } text)
            return null;

        var isAClass = text.StartsWith("PN", StringComparison.OrdinalIgnoreCase);
        var pressure = isAClass ? $"{text[2..].Trim(' ', '-')} bar" : text;
        return context.Take(
            QuantityParser.Parse(pressure, QuantityKind.GaugePressure, context.System, QuantityKind.PressureDifference)
        );
    }
}

internal sealed class RatingAttribute() : WithinAttribute(0.01, 10_000);

internal sealed class FittingsReader()
    : KeyedReader<List<FittingCount>>([.. Fitting.All.Select(fitting => fitting.Key)], "fitting")
{
    private const int Most = 100_000;

    /// <summary>Words for a kind of fitting, each with what the keys of that kind hold.</summary>
    private static readonly Dictionary<string, string[]> Kinds = new()
    {
        ["nrv"] = ["CheckValve"],
        ["nonreturnvalve"] = ["CheckValve"],
        ["elbow90lr"] = ["elbow90LongRadius"],
        ["lrelbow"] = ["LongRadius"],
        ["bend"] = ["elbow", "miter"],
        ["reducer"] = ["contraction", "expansion"],
    };

    private readonly CountReader counts = new(new WithinAttribute(0, Most));

    public override ValueShape Shape =>
        new ValueShape.Table(
            "FittingCounts",
            $"How many there are of each fitting, from 0 to {Most}.",
            Fitting.All.Select(fitting => KeyValuePair.Create(fitting.Key, $"{fitting.Description}.")),
            counts.Shape
        );

    /// <summary>Another part's K may be many times off, so none is offered as the nearest.</summary>
    protected override string HintForAnother(string typed)
    {
        var word = Spelling.Fold(Spelling.Shorten(typed, LabelReader.Longest));
        var parts = Kinds.GetValueOrDefault(word, [word]);
        List<string> ofItsKind =
        [
            .. Fitting
                .All.Select(fitting => fitting.Key)
                .Where(key =>
                    parts.Any(part => part.Length > 2 && key.Contains(part, StringComparison.OrdinalIgnoreCase))
                ),
        ];
        return ofItsKind.Count > 0
            ? $"Say which kind it is: {string.Join(", ", ofItsKind)}."
            : "Give a part that GET /fittings does not list as equipment, with its maker's k.";
    }

    /// <summary>The list stays with its segment, and most have one or two kinds.</summary>
    protected override List<FittingCount> Create() => new(capacity: 2);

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
