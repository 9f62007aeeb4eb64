using PumpApi.Inputs.Files;

namespace PumpApi.Features.Epanet;

/// <summary>An EPANET file, and what is asked of it. A field that the query has too may stand in either place.</summary>
internal sealed class EpanetRequest : FileRequest<SteadyFileInput>
{
    internal NetworkResponse Answer(WorkBudget budget)
    {
        var file = Given(System.File);
        var time = System.At ?? default;
        var solution = NetworkResponse.Solve(() => file.SolveAt(time, System.ToUse(), System.CurveQuery, budget));
        return new NetworkResponse(System, solution, System.Detail ?? NetworkDetail.Summary, solution.Judgment)
        {
            View = NetworkView.Of(System, solution.Network.Nodes),
            File = file,
            At = time,
        };
    }
}

internal sealed class EpanetValidator : AbstractValidator<EpanetRequest>
{
    public EpanetValidator() => RuleFor(request => request.System).CheckedInPlace(new SteadyFileValidator());
}
