namespace PumpApi.Features.SystemCurves;

/// <summary>A system, with the design flow optional, and the flows and levels to compute.</summary>
[Needs("suction", "discharge")]
internal sealed class SystemCurveRequest : SystemRequest
{
    /// <summary>The flows to compute, kept in their order. Give this or maxFlow.</summary>
    [Flow, MaxLength(2000)]
    public List<VolumeFlow>? Flows { get; set; }

    /// <summary>Even steps from 0 to this. Default: 1.5 times the design flow.</summary>
    [Within(1e-9, 1e7)]
    public VolumeFlow? MaxFlow { get; set; }

    /// <summary>Points from 0 to maxFlow, ends included. Default: 31.</summary>
    [Within(2, 2000)]
    public int? PointCount { get; set; }

    /// <summary>One curve for each of these levels. Default: the system's level.</summary>
    [Level, MaxLength(100)]
    public List<Length>? DischargeLevels { get; set; }

    /// <summary>The name of a discharge segment whose length and rise grow by each level less the system's level.</summary>
    public string? Riser { get; set; }

    internal int FlowCount => Flows?.Count ?? PointCount ?? 31;

    internal override long Evaluations => FlowCount * (DischargeLevels?.Count ?? 1);
}

internal sealed class SystemCurveValidator : SystemValidator<SystemCurveRequest>
{
    public SystemCurveValidator() =>
        this.Check(
            (request, context) =>
            {
                context.Exclude(request is { Flows: not null, MaxFlow: not null }, "flows", "maxFlow");
                context.Need(
                    request is not { Flows: null, MaxFlow: null, LacksFlow: true },
                    "flows",
                    "without a design flow above 0, give flows or maxFlow"
                );
                context.Need(request.Flows is not [], "flows", "one flow or more");
                context.Need(
                    request.DischargeLevels is not [],
                    "dischargeLevels",
                    "one level or more, or leave it out"
                );
                if (request is not { Riser: { } name, Discharge: { } line })
                    return;

                var named = line.Segments?.FindAll(segment => segment.Name == name) ?? [];
                if (named is not [{ StatesBore: true } riser])
                {
                    context.Fail(
                        "riser",
                        $"Must be the name of one discharge segment, which has a bore. {named.Count} have the name {Spelling.Quote(name)}."
                    );
                    return;
                }

                for (var index = 0; index < request.DischargeLevels?.Count; index++)
                {
                    if (riser.Length + request.DischargeLevels[index] - line.Level is { Meters: <= -0.5e-9 } length)
                        context.Fail(
                            $"dischargeLevels[{index}]",
                            $"Would give the riser a length of {length}. The lowest level that it reaches is {line.Level - riser.Length}."
                        );
                }
            }
        );
}
