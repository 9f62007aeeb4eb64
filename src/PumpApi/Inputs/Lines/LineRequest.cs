using System.Reflection;

namespace PumpApi.Inputs.Lines;

/// <summary>A request whose system is one path.</summary>
internal abstract class LineRequest<TSystem> : SystemRequest<TSystem>
    where TSystem : LineSystemInput, new()
{
    /// <summary>How often the head at a flow is needed.</summary>
    internal virtual long Evaluations => System.EvaluationsOfADuty;

    internal long Work => System.Parts * Evaluations;

    internal override long Effort => ((System.Parts + 1) * Evaluations) + (20 * System.Parts);
}

/// <summary>Checks a request's line, and that the request does not take too much work.</summary>
internal abstract class LineRequestValidator<TRequest, TSystem> : AbstractValidator<TRequest>
    where TRequest : LineRequest<TSystem>
    where TSystem : LineSystemInput, new()
{
    protected LineRequestValidator()
    {
        const long MostWork = LineSystemInput.MostWork;
        var needs = typeof(TRequest).GetCustomAttribute<NeedsAttribute>()?.Fields ?? [];
        RuleFor(request => request.System).CheckedInPlace(new LineSystemValidator(needs));
        RuleFor(request => request)
            .RefusedIf(request => request.Work > MostWork)
            .WithFault(request =>
                $"""
                    {request.System.Parts} segments and pieces of equipment, evaluated {request.Evaluations} times,
                    come to {request.Work}, and the limit is {MostWork}. Split the request.
                    """
            );
    }
}
