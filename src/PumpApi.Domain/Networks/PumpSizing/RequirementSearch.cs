namespace PumpApi.Domain.Networks;

/// <summary>
/// Finds the least head, or the least speed, at which the pumps that follow the requirements meet them all.
/// </summary>
internal sealed class RequirementSearch
{
    /// <summary>In meters: 1,000 bar of water.</summary>
    private const double MostHead = 1e4;
    private const int MostTrials = 100;

    /// <summary>
    /// The search aims this far short, in meters, and then steps over. A margin may be exactly 0 over a whole range, as
    /// behind a valve that is set to the very requirement, but it is just under 0 at one place only.
    /// </summary>
    private const double JustShort = 5e-7;

    private readonly NetworkModel model;
    private readonly List<Requirement> requirements;

    /// <summary>
    /// Those that have been seen unmet. More head may break one of the others, so they must not guide the search.
    /// </summary>
    private readonly HashSet<Requirement> pursued = [];
    private readonly bool isBySpeed;

    public RequirementSearch(NetworkModel model, List<Requirement> requirements)
    {
        this.model = model;
        this.requirements = requirements;
        Followers = model.Pumps.FindAll(pump => Follows(pump.Model));
        isBySpeed = Followers.Exists(pump => pump.Model is CurvePumpModel);
        if (isBySpeed && Followers.Exists(pump => pump.Model is SizedPumpModel))
            throw new ArgumentException(
                "Pumps that follow the requirements share one speed or one head, so they cannot be of both kinds.",
                nameof(model)
            );
    }

    public List<(int Link, PumpModel Model)> Followers { get; }

    /// <summary>The one that is only just met. Null where all are met at the least head or speed.</summary>
    public Requirement? Governing { get; private set; }

    public bool NeedsNoPump { get; private set; }

    /// <summary>Those that even the greatest head or speed leaves unmet.</summary>
    public List<Requirement> Unreachable { get; } = [];

    /// <summary>The greatest that was tried.</summary>
    public FormattableString Utmost =>
        isBySpeed
            ? (FormattableString)$"{Pump.MostSpeedRatio} times the curve's speed"
            : $"a head of {Length.FromMeters(MostHead)}";

    private double Most => isBySpeed ? Pump.MostSpeedRatio : MostHead;

    public static bool Follows(PumpModel pump) =>
        pump is CurvePumpModel { HasDrive: true } or SizedPumpModel { FixedFlow: null };

    /// <summary>Leaves the model solved at the answer, or at the last trial where there is none.</summary>
    public void Run()
    {
        GiveValvesTheirLeastDrops();
        var setting = isBySpeed ? Pump.LeastSpeedRatio : 0;
        var isSolved = SolveAt(setting);
        NeedsNoPump = isSolved && !PursueUnmet();
        if (NeedsNoPump)
            return;

        do
        {
            if (Raise(from: new Trial(setting, isSolved ? WorstMargin() : double.NegativeInfinity)) is not { } enough)
                return;
            setting = enough;
            isSolved = SolveAt(setting);
        } while (isSolved && PursueUnmet());
    }

    private static double MarginOf(Requirement requirement) =>
        double.IsNaN(requirement.Margin) ? double.NegativeInfinity : requirement.Margin + JustShort;

    /// <summary>Where the line through two trials meets 0.</summary>
    private static double Secant(Trial one, Trial other) =>
        other.Setting - (other.Margin * (other.Setting - one.Setting) / (other.Margin - one.Margin));

    /// <summary>
    /// Flow valves in series share a head in no fixed way. With its least drop in its law, each gets that much first.
    /// </summary>
    private void GiveValvesTheirLeastDrops()
    {
        for (var index = 0; index < model.Links.Length; index++)
        {
            if (model.Links[index].HeldFlow is { FurtherHead: > 0 } setting)
                model.Graph.Edges[index].Law = new ThrottledLaw(model.Links[index], setting.FurtherHead, setting.Flow);
        }
    }

    private bool SolveAt(double setting)
    {
        foreach (var (_, pump) in Followers)
        {
            (pump as CurvePumpModel)?.RunAt(setting);
            (pump as SizedPumpModel)?.Head = setting;
        }

        return model.Solve() && !Followers.Exists(pump => pump.Model.IsTooViscous);
    }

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
        if (worst < 0.8 * JustShort)
            Governing = worstMet;
        return worst;
    }

    private Trial Try(double setting) => new(setting, SolveAt(setting) ? WorstMargin() : double.NegativeInfinity);

    /// <summary>The least setting above a failed one that meets what is pursued. Null where none does.</summary>
    private double? Raise(Trial from)
    {
        var low = from;
        while (true)
        {
            var high = Try(Math.Min(Most, NextAbove(low)));
            if (high.Margin >= 0)
                return CloseIn(low, high);
            if (high.Setting == Most)
                break;
            low = high;
        }

        if (model.Outcome == Solver.Outcome.Converged)
            Unreachable.AddRange(
                requirements.Where(requirement => pursued.Contains(requirement) && MarginOf(requirement) < 0)
            );
        return null;
    }

    private double NextAbove(Trial low)
    {
        if (isBySpeed)
            return low.Setting < 1 ? 1 : Most;

        // A meter more at the pump gives a user a meter more at best.
        var lack = double.IsFinite(low.Margin) ? -low.Margin : 0;
        return Math.Max(3 * low.Setting, low.Setting + (1.5 * lack) + 1);
    }

    /// <summary>The secant method, kept between a failed and a good trial.</summary>
    private double CloseIn(Trial low, Trial high)
    {
        var stepOver = isBySpeed ? 1e-7 : 4e-6;
        var older = low;
        var newer = high;
        var widthBefore = double.PositiveInfinity;
        for (var trials = 1; trials <= MostTrials && high.Setting - low.Setting > stepOver; trials++)
        {
            var guess = Secant(older, newer);
            var isStuck =
                trials % 4 == 0
                && high.Setting - low.Setting > widthBefore / 2
                && Math.Abs(newer.Margin) > Math.Abs(older.Margin) / 2;
            if (trials % 4 == 0)
                widthBefore = high.Setting - low.Setting;
            if (isStuck || !(guess > low.Setting && guess < high.Setting))
                guess = (low.Setting + high.Setting) / 2;

            older = newer;
            newer = Try(guess);
            if (Math.Abs(newer.Margin) < 0.8 * JustShort)
                return Math.Min(Most, guess + stepOver);
            if (newer.Margin < 0)
                low = newer;
            else
                high = newer;
        }

        return high.Setting;
    }

    private readonly record struct Trial(double Setting, double Margin);
}
