using System.Text.Json;

namespace PumpApi.Http.Reading;

internal sealed record ChosenUnit(QuantityKind Kind, Unit Unit);

internal sealed class ResultUnitsReader()
    : KeyedReader<List<ChosenUnit>>(
        [.. QuantityKind.All.Select(kind => kind.Name)],
        "kind of quantity",
        "kinds of quantity"
    )
{
    public override ValueShape Shape =>
        new ValueShape.Table(
            "ResultUnits",
            "The unit of results, for each kind of quantity.",
            QuantityKind.All.Select(kind =>
                KeyValuePair.Create(kind.Name, $"One of: {string.Join(", ", kind.Symbols)}.")
            ),
            new ValueShape.Text()
        );

    protected override List<ChosenUnit> Create() => [];

    protected override void ReadValue(int index, List<ChosenUnit> target, ref Utf8JsonReader json, ReadContext context)
    {
        var kind = QuantityKind.All[index];
        if (context.Text(ref json, $"a unit, such as {kind.UnitIn(context.System).Symbol}") is not { } spelling)
            return;

        if (QuantityParser.FindUnit(spelling, kind, context.System, out var error) is { } unit)
            target.Add(new ChosenUnit(kind, unit));
        else
            context.Fail(Given(error));
    }
}
