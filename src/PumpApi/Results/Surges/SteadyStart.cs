using PumpApi.Inputs.Files;

namespace PumpApi.Results.Surges;

/// <summary>The steady answer that a surge starts from.</summary>
/// <param name="Status">Of the steady state.</param>
/// <param name="Judgment">Of the steady state, without the doubts.</param>
/// <param name="Doubts">Those that the way the request was typed raises.</param>
/// <param name="Conditions">The liquid and the site.</param>
/// <param name="System">Null unless the status is ok.</param>
internal sealed record SteadyStart(
    Enum Status,
    Judgment Judgment,
    List<Warning> Doubts,
    Conditions Conditions,
    SurgeSystem? System
)
{
    public Network? Network { get; private init; }

    public static SteadyStart Of(PumpedLineInput line, SurgeStudy study)
    {
        if (line.Pumps is null)
        {
            var sizing = line.ToSizing();
            return new SteadyStart(
                DutyStatus.Ok,
                sizing.Judgment,
                line.DoubtsOf(sizing.System),
                sizing.Piping.Conditions,
                SurgeSystem.Of(sizing)
            );
        }

        var point = line.ToOperatingPoint();
        return new SteadyStart(
            point.Status,
            point.Judge(),
            line.DoubtsOf(point.Working),
            point.System.Conditions,
            SurgeSystem.Of(point, study)
        );
    }

    public static SteadyStart Of(NetworkInput network, WorkBudget budget)
    {
        var job = new NetworkJob(network);
        var solution = job.FindSolution(budget);
        return new SteadyStart(
            solution.Status,
            solution.Judgment,
            job.DoubtsOf(solution),
            solution.Network.Conditions,
            SurgeSystem.Of(solution, job.Tanks)
        )
        {
            Network = solution.Network,
        };
    }

    public static SteadyStart Of(SurgeFileInput input, WorkBudget budget)
    {
        var file = Given(input.File);
        var solution = NetworkResponse.Solve(() =>
            file.SolveAt(input.At ?? default, input.ToUse(), systemCurve: null, budget)
        );
        return new SteadyStart(
            solution.Status,
            solution.Judgment,
            Doubts: [],
            solution.Network.Conditions,
            file.SurgeSystemOf(solution, input.ToSurgeUse())
        )
        {
            Network = solution.Network,
        };
    }
}
