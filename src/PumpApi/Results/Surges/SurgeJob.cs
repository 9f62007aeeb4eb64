namespace PumpApi.Results.Surges;

/// <summary>The study of a surge, paired with a system of any kind.</summary>
internal interface ISurgeRequest
{
    UnitsRequest Site { get; }

    SurgeInput Study { get; }

    /// <summary>Solves the system's steady state.</summary>
    SteadyStart Start(CancellationToken aborted);
}

/// <summary>A request for a surge, with the form that its answer is to take.</summary>
internal sealed class SurgeJob(ISurgeRequest request, bool isDrawn, SurgeQuery query) : UnitsRequest
{
    internal override long Effort => RunRules.Effort;

    public SurgeResponse Run(CancellationToken aborted)
    {
        try
        {
            var start = request.Start(aborted);
            var record = start.System is { } system
                ? (
                    request.Study.ToStudy() with
                    {
                        ComparesUnprotected = isDrawn,
                        SectionFrom = query.From,
                        SectionTo = query.To,
                    }
                ).Run(system, aborted)
                : null;
            return new SurgeResponse(request.Site, start, record) { Table = query.Table ?? default };
        }
        catch (SurgeInputException error)
        {
            var faults = new Faults();
            foreach (var fault in error.Faults.TakeWhile(_ => !faults.IsFull))
                faults.Add(fault.Path, request.Site.AnswerUnits.Describe(fault.Message));
            throw Refusal.Of(faults);
        }
    }
}
