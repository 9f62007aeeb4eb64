using System.Text.Json;

namespace PumpApi.Inputs.Fluids;

/// <summary>After a fault the reading is the default, which has no substance.</summary>
internal sealed class SubstanceReader : ValueReader<SubstanceReading>
{
    public override ValueShape Shape =>
        new ValueShape.Keyword(
            nameof(Substance),
            [.. Substance.Known.Select(substance => substance.Key), "sewage", "wastewater"],
            OtherSpellings()
        );

    public override SubstanceReading Read(ref Utf8JsonReader json, ReadContext context) =>
        context.Text(ref json, "the name of a liquid, such as water") is { } text
            ? context.Take(SubstanceParser.Parse(text)) ?? default
            : default;

    private static string OtherSpellings()
    {
        var others = Substance
            .Known.Where(substance => substance.OtherNames.Count > 0)
            .Select(substance => $"{string.Join(", ", substance.OtherNames)} as {substance.Key}");
        return "Spaces and case do not matter, and a name may hold its concentration: \"propylene glycol 40%\". "
            + $"Also read: {string.Join("; ", others)}.";
    }
}

/// <summary>After a fault the share is NaN.</summary>
internal sealed class ConcentrationReader : ValueReader<StatedConcentration>
{
    private static readonly StatedConcentration Unread = new(Percentage.FromFraction(double.NaN));

    public override ValueShape Shape => new ValueShape.NumberOrText();

    public override StatedConcentration Read(ref Utf8JsonReader json, ReadContext context)
    {
        if (json.TokenType == JsonTokenType.Number)
            return context.Take(StatedConcentration.Parse(NumberReader.Literal(ref json))) ?? Unread;
        return context.Text(ref json, "a percentage") is { } text
            ? context.Take(StatedConcentration.Parse(text)) ?? Unread
            : Unread;
    }
}
