using PumpApi.Domain.Studies;

namespace PumpApi.Features.Studies;

/// <summary>Computes the runs of a sensitivity, and keeps what is to be said of them.</summary>
internal sealed class SensitivityRuns(SensitivityRequest request, CancellationToken aborted) : IDisposable
{
    private readonly List<RangeInput> ranges = Given(request.Ranges);
    private readonly VariantReader<LineVariant> variants = request.ToVariants("ranges");
    private readonly VolumeFlow? statedFlow = request.System.StatedFlow();
    private readonly Allowance work = VariedLineRequest.AllowanceOfWork("ranges");
    private readonly Faults faults = new();
    private readonly HashSet<(WarningCode Code, string Path)> said = [];
    private readonly List<WarningResult> warnings = [];

    public static SensitivityResponse Answer(SensitivityRequest request, CancellationToken aborted)
    {
        using var runs = new SensitivityRuns(request, aborted);
        var sensitivity = new Sensitivity(runs.ranges.Count, runs.Compute);
        if (sensitivity.Flow is null)
            runs.CheckRanges();
        return runs.faults.ByPath.Count == 0
            ? new SensitivityResponse(request, sensitivity, runs.warnings)
            : throw Refusal.Of(runs.faults);
    }

    public void Dispose() => variants.Dispose();

    /// <summary>Without a nominal duty no range is run, and a faulty one must still be refused.</summary>
    private void CheckRanges()
    {
        for (var input = 0; input < ranges.Count; input++)
        {
            Run([(input, RangeEnd.Low)]);
            Run([(input, RangeEnd.High)]);
        }
    }

    private DutyFigures? Compute(IReadOnlyList<RangeEnd> ends)
    {
        List<(int Input, RangeEnd End)> moved = [.. ends.Index().Where(input => input.Item != RangeEnd.Nominal)];
        var result = moved.Count == 0 ? Outcome.Of(request.System) : Run(moved);
        if (result?.Case is { Status: not DutyStatus.Ok and var status })
            WarnOfNoDuty(moved, $"{StatusWords.WhyNoDuty(status)}.");

        // Of the other runs, only what the nominal one does not say already.
        foreach (var warning in result?.Warnings.Where(warning => said.Add((warning.Code, warning.Path))) ?? [])
            warnings.Add(moved.Count == 0 ? warning : warning with { Message = $"{NameOf(moved)}: {warning.Message}" });
        return result?.Case.Duty;
    }

    private Outcome? Run(List<(int Input, RangeEnd End)> moved)
    {
        aborted.ThrowIfCancellationRequested();
        var variant = variants.Make(
            moved.Select(AssignmentOf),
            made => made.System.PostedFlow = statedFlow,
            out var found
        );
        work.Spend(variant?.Work ?? 0);
        try
        {
            if (variant is not null)
                return Outcome.Of(variant.System);
        }
        catch (Refusal refusal)
        {
            found.AddRange(VariantReader<LineVariant>.MessagesOf(refusal.Faults));
        }

        if (moved is [var (input, _)])
            found.ForEach(message => faults.Add($"ranges[{input}]", message));
        else
            WarnOfNoDuty(moved, $"They make no valid system together. {found.FirstOrDefault()}");
        return null;
    }

    private Assignment AssignmentOf((int Input, RangeEnd End) move)
    {
        var range = ranges[move.Input];
        return new Assignment(Given(range.Path), Given(move.End == RangeEnd.Low ? range.Low : range.High));
    }

    private void WarnOfNoDuty(List<(int Input, RangeEnd End)> moved, string cause)
    {
        var path = moved switch
        {
            [] => "pumps",
            [var (input, _)] => $"ranges[{input}]",
            _ => "ranges",
        };
        warnings.Add(
            WarningResult.Of(
                new Warning(
                    WarningCode.CaseWithoutDuty,
                    path,
                    $"{NameOf(moved)}: {cause} What rests on this run is left out."
                ),
                request.System.AnswerUnits
            )
        );
    }

    private string NameOf(List<(int Input, RangeEnd End)> moved) =>
        moved.Count == 0
            ? "As posted"
            : $"With {string.Join(", ", moved.Select(move => $"{ranges[move.Input].Path} {JsonName.Of(move.End)}"))}";

    private sealed record Outcome(OperatingCase Case, List<WarningResult> Warnings)
    {
        public static Outcome Of(VariedLineInput request)
        {
            var one = request.ToCase(name: "");
            return new Outcome(one, request.InItsUnits([.. one.Judgment.Warnings, .. request.DoubtsOf(one)]));
        }
    }
}
