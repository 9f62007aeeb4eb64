using System.Text;
using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>After a fault the size is the default, which no pipe has.</summary>
internal sealed class SizeReader : ValueReader<SizeReading>
{
    public override SizeReading Read(ref Utf8JsonReader json, ReadContext context) =>
        (
            json.TokenType == JsonTokenType.Number
                ? context.Take(NominalSizeParser.Parse(Math.Min(NumberReader.Literal(ref json), double.MaxValue)))
            : context.Text(ref json, "a size such as 3 or DN80") is { } text
                ? context.Take(NominalSizeParser.Parse(text))
            : null
        ) ?? default;
}

/// <summary>After a fault the schedule is the default, which no pipe has.</summary>
internal sealed class ScheduleReader : ValueReader<Schedule>
{
    public override Schedule Read(ref Utf8JsonReader json, ReadContext context) =>
        (
            json.TokenType == JsonTokenType.Number
                ? Encoding.UTF8.GetString(json.ValueSpan)
                : context.Text(ref json, "a schedule such as 40 or STD")
        )
            is { } text
            ? context.Take(Schedule.Parse(text)) ?? default
            : default;
}

internal sealed class FittingsReader()
    : KeyedReader<List<FittingCount>>([.. Fitting.All.Select(fitting => fitting.Key)], "fitting")
{
    public const int Most = 100_000;

    private readonly CountReader counts = new(new WithinAttribute(0, Most));

    protected override List<FittingCount> Create() => [];

    protected override void ReadValue(
        int index,
        List<FittingCount> target,
        ref Utf8JsonReader json,
        ReadContext context
    )
    {
        if (counts.Read(ref json, context) is > 0 and var count)
            target.Add(new FittingCount(Fitting.All[index], count));
    }
}
