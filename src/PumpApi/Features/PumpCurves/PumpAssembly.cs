using System.Text.Json;
using System.Text.RegularExpressions;
using PumpApi.Http.Writing;

namespace PumpApi.Features.PumpCurves;

/// <summary>
/// Makes pumps of the samples, and reads each back as a request would, so that it is sure to be taken as it stands.
/// </summary>
internal sealed partial class PumpAssembly(CurvesQuery query, Findings findings)
{
    public const int MostPumps = 2000;

    private static readonly RequestReader<CurvePumpInput> Reader = new(new CurvePumpValidator());

    public List<FilePumpResult> Assemble(List<RawPump> pumps) =>
        [.. pumps.Until(findings.Aborted).Zip(TagsOf(pumps), Assemble).OfType<FilePumpResult>()];

    [GeneratedRegex(@"^curve\[(?<index>[0-9]+)\]\.?(?<field>.*)")]
    private static partial Regex PointPath();

    private static FilePoint With(FilePoint point, ColumnKind kind, double si) =>
        kind switch
        {
            ColumnKind.Efficiency => point with { Efficiency = Percentage.FromFraction(si) },
            ColumnKind.Power => point with { Power = Power.FromWatts(si) },
            _ => point with { Npshr = Length.FromMeters(si) },
        };

    /// <summary>Its name; then what else tells it from its namesakes; then a number.</summary>
    private List<string> TagsOf(List<RawPump> pumps)
    {
        string NameOf(RawPump pump) => Spelling.Shorten(pump.Plate.Name ?? pump.Sheet ?? "Pump", 140);
        string? Shown(IQuantity? quantity) =>
            quantity is null ? null : query.AnswerUnits[quantity.Kind].Describe(quantity.Si);

        var families = pumps.ToLookup(NameOf);
        HashSet<string> taken = [];
        return pumps.ConvertAll(pump =>
        {
            var family = families[NameOf(pump)];
            string?[] parts =
            [
                NameOf(pump),
                family.Any(other => other.Plate.Impeller != pump.Plate.Impeller) ? Shown(pump.Plate.Impeller) : null,
                family.Any(other => other.Plate.Speed != pump.Plate.Speed) ? Shown(pump.Plate.Speed) : null,
            ];
            var name = string.Join(' ', parts.OfType<string>());
            return Enumerable
                .Range(1, pumps.Count + 1)
                .Select(number => number == 1 ? name : $"{name} ({number})")
                .First(taken.Add);
        });
    }

    private FilePumpResult? Assemble(RawPump raw, string tag)
    {
        findings.Sheet = raw.Sheet;
        var heads = Sorted(raw.Series.GetValueOrDefault(ColumnKind.Head, []));
        SortedDictionary<double, (FilePoint Point, Row Row)> points = [];
        foreach (var (flow, head, row) in heads)
            points[flow] = (new FilePoint(VolumeFlow.FromCubicMetersPerSecond(flow), Length.FromMeters(head)), row);

        FilePumpResult Pump() =>
            new(tag, raw.Plate.Speed, raw.Plate.Impeller, [.. points.Values.Select(known => known.Point)]);
        Pump? ReadBack() => this.ReadBack(Pump(), [.. points.Values.Select(known => known.Row)], raw.FirstRow);

        if (ReadBack()?.Curve is not { } headCurve)
            return null;
        foreach (var (kind, samples) in raw.Series.Where(series => series.Key != ColumnKind.Head))
        {
            foreach (var (flow, value, row) in Sorted(samples))
            {
                var at = VolumeFlow.FromCubicMetersPerSecond(flow);
                if (points.TryGetValue(flow, out var known))
                    points[flow] = (With(known.Point, kind, value), known.Row);
                else if (headCurve.HeadAt(at) is { } head)
                    points[flow] = (With(new FilePoint(at, head), kind, value), row);
                else
                    findings.Warn(
                        WarningCode.InputNotUsed,
                        row.Path,
                        $"The {JsonName.Of(kind)} at {at} is not used: the head's curve does not reach that flow."
                    );
            }
        }

        if (ReadBack()?.Curve.CheckConsistency(raw.FirstRow.Path) is { } doubt)
            findings.Warnings.Add(doubt.About(Spelling.Quote(tag)));
        return Pump();
    }

    /// <summary>By flow. A row that only repeats another counts once.</summary>
    private List<Sample> Sorted(List<Sample> samples)
    {
        List<Sample> sorted =
        [
            .. samples.DistinctBy(sample => (sample.Flow, sample.Value)).OrderBy(sample => sample.Flow),
        ];
        foreach (var (first, second) in sorted.Zip(sorted.Skip(1)).Where(pair => pair.First.Flow == pair.Second.Flow))
            findings.Fail(
                second.Row.Path,
                $"{second.Row.Quoted} has the flow of {first.Row.Path}, with another value. Keep one, or tell "
                    + "the pumps apart in a Model column."
            );
        return sorted;
    }

    private Pump? ReadBack(FilePumpResult pump, List<Row> rows, Row firstRow)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(pump, ResponseJson.For(UnitSystem.Metric));
        if (Reader.TryRead(json, out var input, out var faults))
            return input.ToPump();

        foreach (var (path, messages) in faults.ByPath)
        {
            var point = PointPath().Match(path);
            var row = point.Success ? rows[int.Parse(point.Groups["index"].ValueSpan, provider: null)] : firstRow;
            var subject = point.Success
                ? $"The {point.Groups["field"]} in {row.Quoted}"
                : $"The {path} of {Spelling.Quote(pump.Tag)}, which starts here";
            findings.Fail(row.Path, $"{subject}: {messages[0]}");
        }

        return null;
    }
}
