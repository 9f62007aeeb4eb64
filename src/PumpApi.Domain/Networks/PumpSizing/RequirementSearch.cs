using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.PumpSizing;

/// <summary>
/// Finds the least head, or the least speed, at which the pumps that follow the requirements meet them all.
/// </summary>
internal sealed class RequirementSearch
{
    /// <summary>In meters: 1,000 bar of water.</summary>
    private const double MostHead = 1e4;

    /// <summary>
    /// The search aims this far short, in meters, and then steps over. A margin may be exactly 0 over a whole range, as
    /// behind a valve that is set to the very requirement, but it is just under 0 at one place only.
    /// </summary>
    private const double JustShort = 5e-7;

    /// <summary>A trial that comes this near to its aim still falls short of the requirement itself.</summary>
    private const double OnTarget = 0.8 * JustShort;

    private const double HeadResolution = 4e-6;
    private const double SpeedResolution = 1e-7;

    private readonly NetworkModel model;
    private readonly List<Requirement> requirements;
    private readonly SettingSearch byHead;
    private readonly SettingSearch bySpeed;
    private readonly List<(int Link, ThrottledLaw Law)> valvesWithLeastDrops = [];

    /// <summary>
    /// Those that have been seen unmet. More head may break one of the others, so they must not guide the search.
    /// </summary>
    private readonly HashSet<Requirement> pursued = [];

    private bool isBySpeed;
    private double mostSpeedRatio;

    public RequirementSearch(NetworkModel model, Requirements requirements)
    {
        this.model = model;
        this.requirements = requirements.InForce;
        byHead = new SettingSearch(MarginAt, HeadResolution, OnTarget);
        bySpeed = new SettingSearch(MarginAt, SpeedResolution, OnTarget);
        for (var link = 0; link < model.Links.Length; link++)
        {
            if (model.Links[link].HeldFlow is { FurtherHead: > 0 } setting)
                valvesWithLeastDrops.Add(
                    (link, new ThrottledLaw(model.Links[link], setting.FurtherHead, setting.Flow))
                );
        }
    }

    public List<(int Link, PumpModel Model)> Followers { get; } = [];

    /// <summary>The one that is only just met. Null where all are met at the least head or speed.</summary>
    public Requirement? Governing { get; private set; }

    public bool NeedsNoPump { get; private set; }

    /// <summary>Those that even the greatest head or speed leaves unmet.</summary>
    public List<Requirement> Unreachable { get; } = [];

    /// <summary>The greatest that was tried.</summary>
    public FormattableString Utmost =>
        isBySpeed ? (FormattableString)$"{Most} times the curve's speed" : $"a head of {Length.FromMeters(MostHead)}";

    /// <summary>In the last solution, to within its rounding.</summary>
    public bool AllAreMet =>
        model.Outcome == Outcome.Converged
        && requirements.TrueForAll(static requirement => requirement.Margin >= -Requirement.Tolerance);

    /// <summary>The same without that allowance.</summary>
    public bool AllAreFullyMet =>
        AllAreMet && requirements.TrueForAll(static requirement => MarginOf(requirement) >= 0);

    private double Most => isBySpeed ? mostSpeedRatio : MostHead;

    private SettingSearch Search => isBySpeed ? bySpeed : byHead;

    /// <summary>
    /// Leaves the model solved at the answer, or at the last trial where there is none. Where no pump follows the
    /// requirements, that is one solution.
    /// </summary>
    public void Solve()
    {
        Start();
        if (Followers.Count == 0)
        {
            model.Solve();
            return;
        }

        // Flow valves in series share a head in no fixed way. With its least drop in its law, each gets that much first.
        foreach (var (link, withLeastDrop) in valvesWithLeastDrops)
        {
            if (model.IsInService(link))
                model.SetLaw(link, withLeastDrop);
        }

        RaiseUntilAllAreMet();

        // A valve that holds takes its least drop by throttling. Any other is checked against its true law.
        foreach (var (link, _) in valvesWithLeastDrops)
        {
            if (model.Links[link].HeldFlow?.IsHeldAt(model.FlowOf(link)) is not true)
                model.SetLaw(link, model.Links[link]);
        }
    }

    private void RaiseUntilAllAreMet()
    {
        var setting = isBySpeed ? Pump.LeastSpeedRatio : 0;
        var isSolved = SolveAt(setting);
        NeedsNoPump = isSolved && !PursueUnmet();
        if (NeedsNoPump)
            return;

        do
        {
            var failed = new Trial(setting, isSolved ? WorstMargin() : double.NegativeInfinity);
            if (LeastAbove(failed) is not { } enough)
                return;

            setting = enough;
            isSolved = SolveAt(setting);
        } while (isSolved && PursueUnmet());
    }

    /// <summary>Null where no pump follows the requirements.</summary>
    public NetworkSizing? Sizing()
    {
        if (Followers is not [var (link, pump), ..])
            return null;

        var flow = VolumeFlow.FromCubicMetersPerSecond(Followers.Sum(follower => model.FlowOf(follower.Link)));
        var head = Length.FromMeters(-pump.LossAt(model.FlowOf(link)));
        return new NetworkSizing(model.Network.Links[link], flow, head)
        {
            GoverningNode = Governing?.Node,
            GoverningLink = Governing?.Link,
        };
    }

    private static double MarginOf(Requirement requirement) =>
        double.IsNaN(requirement.Margin) ? double.NegativeInfinity : requirement.Margin + JustShort;

    private void Start()
    {
        pursued.Clear();
        Unreachable.Clear();
        Governing = null;
        NeedsNoPump = false;
        FindFollowers();
        foreach (var (link, _) in valvesWithLeastDrops)
            model.SetLaw(link, model.Links[link]);
    }

    private void FindFollowers()
    {
        Followers.Clear();
        mostSpeedRatio = Pump.MostSpeedRatio;
        foreach (var pump in model.RunningPumps)
        {
            if (pump.Model.Follows == PumpSetting.None)
                continue;

            Followers.Add(pump);
            mostSpeedRatio = Math.Min(mostSpeedRatio, pump.Model.MostSpeedRatio);
        }

        isBySpeed = Followers.Exists(static pump => pump.Model.Follows == PumpSetting.Speed);
        if (isBySpeed && Followers.Exists(static pump => pump.Model.Follows == PumpSetting.Head))
            throw new ArgumentException(
                "Pumps that follow the requirements share one speed or one head, so they cannot be of both kinds."
            );
    }

    private bool SolveAt(double setting)
    {
        foreach (var (_, pump) in Followers)
            pump.Follow(setting);
        return model.Solve() && !Followers.Exists(static pump => pump.Model.IsTooViscous);
    }

    private double MarginAt(double setting) => SolveAt(setting) ? WorstMargin() : double.NegativeInfinity;

    /// <summary>True where some requirement is unmet that was not pursued yet.</summary>
    private bool PursueUnmet()
    {
        var before = pursued.Count;
        foreach (var requirement in requirements)
        {
            if (MarginOf(requirement) < 0)
                pursued.Add(requirement);
        }

        return pursued.Count > before;
    }

    private double WorstMargin()
    {
        var worst = double.PositiveInfinity;
        Requirement? worstMet = null;
        foreach (var requirement in pursued)
        {
            var margin = MarginOf(requirement);
            if (margin >= worst)
                continue;

            worst = margin;
            worstMet = requirement;
        }

        // Among margins that stay at 0, only a trial that falls short shows which one governs.
        if (worst < OnTarget)
            Governing = worstMet;
        return worst;
    }

    /// <summary>The least setting above a failed one that meets what is pursued. Null where none does.</summary>
    private double? LeastAbove(Trial failed)
    {
        var low = failed;
        do
        {
            var high = Search.Try(Math.Min(Most, NextAbove(low)));
            if (high.Margin >= 0)
                return Math.Min(Most, Search.Between(low, high));

            low = high;
        } while (low.Setting < Most);

        if (model.Outcome == Outcome.Converged)
            NoteUnreachable();
        return null;
    }

    private void NoteUnreachable()
    {
        foreach (var requirement in requirements)
        {
            if (pursued.Contains(requirement) && MarginOf(requirement) < 0)
                Unreachable.Add(requirement);
        }
    }

    private double NextAbove(Trial low)
    {
        const double Growth = 3;
        const double Overshoot = 1.5;
        const double LeastStep = 1;

        if (isBySpeed)
            return low.Setting < 1 ? 1 : Most;

        // A meter more at the pump gives a user a meter more at best.
        var lack = double.IsFinite(low.Margin) ? -low.Margin : 0;
        return Math.Max(Growth * low.Setting, low.Setting + (Overshoot * lack) + LeastStep);
    }
}
