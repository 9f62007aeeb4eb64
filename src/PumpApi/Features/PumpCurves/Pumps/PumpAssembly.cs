using System.Text.Json;
using System.Text.RegularExpressions;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;
using PumpApi.Http.Writing;

namespace PumpApi.Features.PumpCurves.Pumps;

/// <summary>
/// Makes pumps of the samples, and reads each back as a request would, so that it is sure to be taken as it stands.
/// </summary>
internal sealed partial class PumpAssembly(CurvesQuery query, Findings findings)
{
    public const int MostPumps = 2000;

    /// <summary>Each pump may have a table for each of its four figures.</summary>
    public const int MostTables = 4 * MostPumps;

    private static readonly RequestReader<CurvePumpInput> Reader = new(new CurvePumpValidator());

    public List<FilePumpResult> Assemble(List<RawPump> pumps) =>
        [.. pumps.Until(findings.Aborted).Zip(TagsOf(pumps), Assemble).OfType<FilePumpResult>()];

    public static Refusal TooMany(Row at) =>
        Refusal.At(
            at.Path,
            $"The file has more pumps than the limit of {MostPumps}. Split it here, or read a part with ?rows=."
        );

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
        FilePumpResult PumpOf(IEnumerable<FilePoint> points) =>
            new(tag, raw.Plate.Speed, raw.Plate.Impeller, [.. points]) { Type = query.Type };
        if (query.IsOfDisplacementPumps)
        {
            var byPressure = PumpOf(PointsByPressure.Of(raw, findings));
            return ReadBack(byPressure, raw) is null ? null : byPressure;
        }

        var heads = Sorted(raw.Heads);

        var headsAlone = PumpOf(
            heads
                .DistinctBy(head => head.Flow)
                .Select(head => new FilePoint(FlowOf(head), Length.FromMeters(head.Value)))
        );
        if (ReadBack(headsAlone, raw) is null)
            return null;

        var merger = new SeriesMerger(
            new PumpCurve(headsAlone.Curve.Select(point => new CurvePoint(point.Flow, point.Head)))
        );
        foreach (var (kind, samples) in raw.Series.Where(series => series.Key != ColumnKind.Head))
        {
            foreach (var sample in Sorted(samples))
            {
                if (!TryAdd(merger, kind, sample))
                    findings.Warn(
                        WarningCode.InputNotUsed,
                        sample.Row.Path,
                        $"The {JsonName.Of(kind)} at {FlowOf(sample)} is not used: the head's curve does not reach that flow."
                    );
            }
        }

        var pump = PumpOf(merger.Points.Select(FilePoint.Of));
        if (
            query.Type is null
            && DisplacementDoubts.OfASteepCurve(
                new PumpCurve(merger.Points.Select(point => new CurvePoint(point.Flow, point.Head))),
                raw.FirstRow.Path,
                "Read it with ?type=rotary."
            )
                is { } doubt
        )
            findings.Add(doubt.About(Spelling.Quote(tag)));

        if (ReadBack(pump, raw)?.Curve is { } curve && curve.FirstInconsistent() is { } index)
        {
            var row = RowOf(raw, nameof(ColumnKind.Efficiency), pump.Curve[index]);
            findings.Add(Given(curve.CheckConsistency(row.Path)).About(Spelling.Quote(tag)));
        }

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
                $"{second.Row.Quoted} has the flow of {first.Row.Path}, with another value. Name the column "
                    + "that tells the pumps apart with ?pump=, or leave one row out with ?rows=. A displacement pump's table takes ?type=rotary."
            );
        return sorted;
    }

    /// <summary>The row of that figure at a point. A figure with flows of its own is not in the head's row.</summary>
    private static Row RowOf(RawPump raw, string figure, FilePoint point) =>
        raw
            .Series.OrderByDescending(series => figure.Equals($"{series.Key}", StringComparison.OrdinalIgnoreCase))
            .SelectMany(series => series.Value)
            .First(sample => sample.Flow == point.Flow.CubicMetersPerSecond)
            .Row;

    private Pump? ReadBack(FilePumpResult pump, RawPump raw)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(pump, ResponseJson.For(UnitSystem.Metric));
        if (Reader.TryRead(json, out var input, out var faults))
            return input.ToPump();

        foreach (var (path, messages) in faults.ByPath)
        {
            if (PointPath().Match(path) is not { Success: true } point)
            {
                findings.Fail(
                    raw.FirstRow.Path,
                    $"The {path} of {Spelling.Quote(pump.Tag)}, which starts here: {messages[0]}"
                );
                continue;
            }

            var figure = point.Groups["field"].Value;
            var row = RowOf(raw, figure, pump.Curve[int.Parse(point.Groups["index"].ValueSpan, provider: null)]);
            var cure = figure is "efficiency" or "power" or "npshr"
                ? $" To leave that figure out, give ?{figure}=none."
                : "";
            findings.Fail(row.Path, $"The {figure} in {row.Quoted}: {messages[0]}{cure}");
        }

        return null;
    }
}
