using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Pumps;

/// <summary>A figure at a flow, in SI, and the row that it came from.</summary>
internal readonly record struct Sample(double Flow, double Value, Row Row);

/// <summary>The samples of one pump, by their figure and in the order of the file.</summary>
internal sealed record RawPump(Nameplate Plate, string? Sheet, Row FirstRow)
{
    public Dictionary<ColumnKind, List<Sample>> Series { get; } = [];

    public List<Sample> Heads => Series.GetValueOrDefault(ColumnKind.Head, []);

    public void Add(ColumnKind figure, Sample sample)
    {
        // Makers write 0 where they state no power.
        if (figure == ColumnKind.Power && sample.Value == 0)
            return;
        Series.TryAdd(figure, []);
        Series[figure].Add(sample);
    }
}
