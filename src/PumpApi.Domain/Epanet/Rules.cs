using PumpApi.Domain.Epanet.Reading;

namespace PumpApi.Domain.Epanet;

internal enum Relation
{
    Equal,
    NotEqual,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
}

/// <summary>The seconds since the last check of the rules, from the first to the present one.</summary>
internal readonly record struct CheckedTime(long First, long Now);

/// <summary>A line of a rule that is true or not.</summary>
/// <param name="IsAlternative">It begins with OR.</param>
internal abstract record Premise(bool IsAlternative)
{
    public abstract bool Holds(RunningFile file, CheckedTime time);
}

/// <param name="IsAlternative">It begins with OR.</param>
/// <param name="Actual">In the file's units. NaN, for which nothing holds, where there is none.</param>
/// <param name="Relation">Of that to the value.</param>
/// <param name="Value">As written.</param>
internal sealed record NumberPremise(
    bool IsAlternative,
    Func<RunningFile, double> Actual,
    Relation Relation,
    double Value
) : Premise(IsAlternative)
{
    public const double Tolerance = 0.001;

    /// <summary>As in EPANET, where &lt; and &gt; include equality, and &lt;= and &gt;= do not.</summary>
    public override bool Holds(RunningFile file, CheckedTime time)
    {
        var excess = Actual(file) - Value;
        return Relation switch
        {
            Relation.Equal => Math.Abs(excess) <= Tolerance,
            Relation.NotEqual => Math.Abs(excess) >= Tolerance,
            Relation.Less => excess <= Tolerance,
            Relation.Greater => excess >= -Tolerance,
            Relation.LessOrEqual => excess <= -Tolerance,
            _ => excess >= Tolerance,
        };
    }
}

/// <param name="IsAlternative">It begins with OR.</param>
/// <param name="StartClock">Where it is of the time of day: that at time 0.</param>
/// <param name="Relation">Equality means that the time has passed since the last check.</param>
/// <param name="Seconds">As written.</param>
internal sealed record TimePremise(bool IsAlternative, long? StartClock, Relation Relation, long Seconds)
    : Premise(IsAlternative)
{
    public override bool Holds(RunningFile file, CheckedTime time)
    {
        var first = (time.First + StartClock) % Clock.Day ?? time.First;
        var now = (time.Now + StartClock) % Clock.Day ?? time.Now;
        var passesMidnight = now < first;
        var hasJustPassed = passesMidnight ? Seconds >= first || Seconds <= now : Seconds >= first && Seconds <= now;
        return Relation switch
        {
            Relation.Equal => hasJustPassed,
            Relation.NotEqual => !hasJustPassed,
            Relation.Less => now < Seconds,
            Relation.Greater => now > Seconds,
            Relation.LessOrEqual => now <= Seconds,
            _ => now >= Seconds,
        };
    }
}

internal sealed record StatusPremise(bool IsAlternative, int Link, Relation Relation, LinkStatus Status)
    : Premise(IsAlternative)
{
    public override bool Holds(RunningFile file, CheckedTime time) =>
        Relation == (file.StatusOf(Link) == Status ? Relation.Equal : Relation.NotEqual);
}

/// <summary>A line of THEN or ELSE: a status, or a setting that counts as another where it differs by a tolerance.</summary>
internal readonly record struct RuleAction(int Link, LinkStatus? Status, double Setting = 0, double Tolerance = 0)
{
    /// <summary>Null where it changes nothing. As in EPANET, a link that is closed for now cannot be closed for good.</summary>
    public LinkCommand? CommandFor(RunningFile file)
    {
        var isClosed = file.StatusOf(Link) == LinkStatus.Closed;
        return Status switch
        {
            LinkStatus.Open when isClosed => new LinkCommand(Link, Closes: false),
            LinkStatus.Closed when !isClosed => new LinkCommand(Link, Closes: true),
            null when !(Math.Abs(Setting - file.SettingOf(Link)) <= Tolerance) => file.IsAPump(Link)
                ? LinkCommand.ToSpeed(Link, Setting)
                : new LinkCommand(Link, Closes: false, Setting),
            _ => null,
        };
    }
}

/// <summary>One of [RULES].</summary>
internal sealed class Rule
{
    public List<Premise> Premises { get; } = [];

    public List<RuleAction> Then { get; } = [];

    public List<RuleAction> Else { get; } = [];

    public double Priority { get; set; }

    /// <summary>OR binds tighter than AND.</summary>
    public bool Holds(RunningFile file, CheckedTime time)
    {
        var holds = true;
        foreach (var premise in Premises)
        {
            if (!holds && !premise.IsAlternative)
                return false;
            if (!holds || !premise.IsAlternative)
                holds = premise.Holds(file, time);
        }

        return holds;
    }
}
