using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.PumpSizing;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>How an attempt to solve a network ended.</summary>
internal enum Ending
{
    Solved,

    /// <summary>A pump's stated flow says nothing of its head, and no requirement does either.</summary>
    RedundantFlow,
    TooViscous,
    Unbalanced,
    Unbounded,
    RequirementUnreachable,
    PumpOffCurve,
    NotConverged,
}

/// <summary>
/// The steps from a model to its answer: size the pumps or just solve, check the solution, and report it or why there
/// is none. It may be solved again after the model has changed.
/// </summary>
internal sealed class NetworkAnalysis
{
    private readonly FixedFlows fixedFlows;
    private readonly UnitSearch? units;
    private SolutionCheck check;

    public NetworkAnalysis(NetworkModel model)
    {
        Model = model;
        Requirements = new Requirements(model);
        Search = new RequirementSearch(model, Requirements);
        fixedFlows = new FixedFlows(model);
        units = UnitSearch.For(this);
    }

    public NetworkModel Model { get; }

    public Requirements Requirements { get; }

    public RequirementSearch Search { get; }

    /// <summary>With margins.</summary>
    public RatedDuties? Rated { get; init; }

    public Ending Ending { get; private set; }

    /// <summary>That is an answer, in which the requirements that are missed are critical.</summary>
    public bool StagedPumpFallsShort => units is { FallsShort: true };

    /// <summary>The pump of <see cref="Ending.RedundantFlow"/>.</summary>
    public int RedundantLink { get; private set; }

    /// <summary>Null where the liquid has no yield stress.</summary>
    private RestedStarts? Starts => field ??= RestedStarts.Of(Model);

    public NetworkStatus Status =>
        Ending switch
        {
            Ending.Solved => NetworkStatus.Ok,
            Ending.TooViscous => NetworkStatus.TooViscous,
            Ending.PumpOffCurve => NetworkStatus.BeyondCurve,
            Ending.NotConverged => NetworkStatus.NotConverged,
            _ => NetworkStatus.Infeasible,
        };

    /// <summary>Starts from the solution before, and then allocates nothing.</summary>
    public NetworkStatus Solve()
    {
        Ending = SolveAndJudge();
        return Status;
    }

    /// <summary>Of the last solution. A system curve changes the model for good, so it is the last thing asked.</summary>
    /// <param name="network">The model's, or a copy that shows what has been set since.</param>
    /// <param name="systemCurve">Asks also for the system curve that one pump sees.</param>
    /// <param name="beforeTheCurve">May try the model in other states, once the solution has been taken from it.</param>
    public NetworkSolution Report(Network network, SystemCurveQuery? systemCurve, Action? beforeTheCurve = null)
    {
        var warnings = new CappedWarnings();
        if (Ending != Ending.Solved)
        {
            new Diagnosis(this, warnings).Explain();
            var checks = new CheckTally();
            var firesWithoutDuty = JudgeFirePumps(network, state: null, warnings, checks);
            beforeTheCurve?.Invoke();
            return new NetworkSolution(network, Status, warnings.ToList())
            {
                FireDuties = firesWithoutDuty,
                Checks = checks,
            };
        }

        var state = StateOf(network);
        if (Rated?.Warning is { } doubt)
            warnings.Add(doubt);
        var findings = new Findings();
        new NetworkWarnings(state, this, warnings, findings).AddAll();
        var fires = JudgeFirePumps(network, state, warnings, findings.Checks);
        new StartTrial(state, Model).AddWarnings(warnings);
        beforeTheCurve?.Invoke();
        var curve = systemCurve is null ? null : new SystemCurveSearch(Model, systemCurve).Run(warnings);
        return new NetworkSolution(network, Status, warnings.ToList())
        {
            State = state,
            SystemCurve = curve,
            FireDuties = fires,
            Checks = findings.Checks,
        };
    }

    /// <summary>Of the last solution, which must have passed its check.</summary>
    public NetworkState StateOf(Network network) => new(network, Model, check, Rated, Starts) { Sizing = Sizing() };

    /// <summary>Null where no pump follows the requirements, or one that is staged misses them or rests.</summary>
    public NetworkSizing? Sizing() =>
        StagedPumpFallsShort || Search.Followers.Exists(static pump => pump.Model.StagedUnits == 0)
            ? null
            : Search.Sizing();

    /// <summary>Null where none is open.</summary>
    private Dictionary<int, FireDuty>? JudgeFirePumps(
        Network network,
        NetworkState? state,
        CappedWarnings warnings,
        CheckTally checks
    )
    {
        List<int> open =
        [
            .. from pump in Model.AllPumps
            where network.Links[pump.Link] is CurvePumpLink { Pump.Fire: not null, IsClosed: false }
            select pump.Link,
        ];
        if (open.Count == 0)
            return null;

        bool IsPastItsCurve(int link) =>
            Ending == Ending.PumpOffCurve && Model.IsOffCurve(link, (PumpModel)Model.Links[link]);

        var fire = new NetworkFire(network, open, Model.Budget);
        fire.AddFindings(warnings, checks, new NetworkSolution(network, Status, warnings: []) { State = state }, link =>
            (state?.PumpAt(link)?.Flow, IsPastItsCurve(link))
        );
        return fire.Duties;
    }

    private Ending SolveAndJudge()
    {
        fixedFlows.RestoreAll();
        units?.Forget();
        Requirements.Update();
        if (!ReleaseRedundantFlows())
            return Ending.RedundantFlow;

        if (units is { IsInCharge: true })
            units.Solve();
        else
            Search.Solve();
        if (Model.RunningPumps.Exists(static pump => pump.Model.IsTooViscous))
            return Ending.TooViscous;
        if (Model.Outcome == Outcome.Unbounded)
            return Ending.Unbounded;
        if (Model.Outcome == Outcome.Unbalanced && Model.Runaways.Exist)
            return Ending.Unbalanced;
        if (Model.Outcome != Outcome.Converged)
            return Ending.NotConverged;
        if (Search.Unreachable.Count > 0 && !StagedPumpFallsShort)
            return Ending.RequirementUnreachable;

        check = Model.Check();
        Model.StopCreeping();
        if (Model.HasPumpOffCurve())
            return Ending.PumpOffCurve;

        return check.Passes ? Ending.Solved : Ending.NotConverged;
    }

    /// <summary>False where such a pump has nothing else to be sized by.</summary>
    private bool ReleaseRedundantFlows()
    {
        while (fixedFlows.FindRedundant() is { } link)
        {
            var hasDrives = Model.RunningPumps.Exists(static pump => pump.Model.Follows == PumpSetting.Speed);
            if (Requirements.InForce.Count == 0 || hasDrives)
            {
                RedundantLink = link;
                return false;
            }

            fixedFlows.Release(link);
        }

        return true;
    }
}
