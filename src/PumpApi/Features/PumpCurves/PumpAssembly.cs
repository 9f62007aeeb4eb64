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
        var rows = heads.DistinctBy(head => head.Flow).ToDictionary(head => head.Flow, head => head.Row);
        FilePumpResult PumpOf(IEnumerable<FilePoint> points) =>
            new(tag, raw.Plate.Speed, raw.Plate.Impeller, [.. points]);

        var headsAlone = PumpOf(
            heads
                .DistinctBy(head => head.Flow)
                .Select(head => new FilePoint(FlowOf(head), Length.FromMeters(head.Value)))
        );
        if (ReadBack(headsAlone, rows, raw.FirstRow) is null)
            return null;

        var merger = new SeriesMerger(
            new PumpCurve(headsAlone.Curve.Select(point => new CurvePoint(point.Flow, point.Head)))
        );
        foreach (var (kind, samples) in raw.Series.Where(series => series.Key != ColumnKind.Head))
        {
            foreach (var sample in Sorted(samples))
            {
                if (TryAdd(merger, kind, sample))
                    rows.TryAdd(sample.Flow, sample.Row);
                else
                    findings.Warn(
                        WarningCode.InputNotUsed,
                        sample.Row.Path,
                        $"The {JsonName.Of(kind)} at {FlowOf(sample)} is not used: the head's curve does not reach that flow."
                    );
            }
        }

        var pump = PumpOf(merger.Points.Select(FilePoint.Of));
        if (ReadBack(pump, rows, raw.FirstRow)?.Curve.CheckConsistency(raw.FirstRow.Path) is { } doubt)
            findings.Warnings.Add(doubt.About(Spelling.Quote(tag)));
        return pump;
    }

    private static VolumeFlow FlowOf(Sample sample) => VolumeFlow.FromCubicMetersPerSecond(sample.Flow);

    private static bool TryAdd(SeriesMerger merger, ColumnKind kind, Sample sample) =>
        kind switch
        {
            ColumnKind.Efficiency => merger.TryAdd(FlowOf(sample), point =>
                point with
                {
                    Efficiency = Percentage.FromFraction(sample.Value),
                }
            ),
            ColumnKind.Power => merger.TryAdd(FlowOf(sample), point =>
                point with
                {
                    Power = Power.FromWatts(sample.Value),
                }
            ),
            _ => merger.TryAdd(FlowOf(sample), point => point with { Npshr = Length.FromMeters(sample.Value) }),
        };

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

    private Pump? ReadBack(FilePumpResult pump, Dictionary<double, Row> rowsByFlow, Row firstRow)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(pump, ResponseJson.For(UnitSystem.Metric));
        if (Reader.TryRead(json, out var input, out var faults))
            return input.ToPump();

        foreach (var (path, messages) in faults.ByPath)
        {
            var point = PointPath().Match(path);
            var row = point.Success ? rowsByFlow[FlowAt(point)] : firstRow;
            var subject = point.Success
                ? $"The {point.Groups["field"]} in {row.Quoted}"
                : $"The {path} of {Spelling.Quote(pump.Tag)}, which starts here";
            findings.Fail(row.Path, $"{subject}: {messages[0]}");
        }

        return null;

        double FlowAt(Match point) =>
            pump.Curve[int.Parse(point.Groups["index"].ValueSpan, provider: null)].Flow.CubicMetersPerSecond;
    }
}
