namespace PumpApi.Domain.Sizing;

/// <summary>The most that a line may have of velocity, and of head lost in 100 lengths of pipe.</summary>
public sealed record LineLimits(Velocity MaxVelocity, double MaxHeadLossPer100)
{
    public static LineLimits UsualFor(Side side) => new(VelocityLimit.For(side), side == Side.Suction ? 2 : 5);
}

public sealed record PipeOption(
    StandardPipe Pipe,
    Velocity Velocity,
    double Reynolds,
    double HeadLossPer100,
    bool MeetsLimits
);

/// <summary>The smallest of some pipes that meets the limits.</summary>
public sealed class LineSizing
{
    private const double RarelyStockedInches = 3.5;

    private readonly Conditions conditions;
    private readonly VolumeFlow flow;
    private readonly PipeWall wall;
    private readonly LineLimits limits;

    public LineSizing(
        Conditions conditions,
        VolumeFlow flow,
        IEnumerable<StandardPipe> pipes,
        PipeWall wall,
        LineLimits limits
    )
    {
        this.conditions = conditions;
        this.flow = Guard.NotNegative(flow, nameof(flow));
        this.wall = wall;
        this.limits = limits;

        Options = [.. pipes.Distinct().OrderBy(pipe => pipe.OuterDiameter.Meters).Select(Try)];
        ArgumentOutOfRangeException.ThrowIfZero(Options.Count, nameof(pipes));
        Selected = Options.FirstOrDefault(option => option.MeetsLimits);
        Warnings = FindWarnings(Selected ?? Options[^1]);
    }

    /// <summary>By size.</summary>
    public IReadOnlyList<PipeOption> Options { get; }

    public PipeOption? Selected { get; }

    /// <summary>Of the selected size, or else of the largest.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>All sizes of a schedule but 3½, which is rarely stocked.</summary>
    public static IEnumerable<StandardPipe> StockedIn(Schedule schedule) =>
        PipeCatalogue.PipesIn(schedule).Where(pipe => pipe.Size.Inches != RarelyStockedInches);

    private RunFlow FlowInHundredMetersOf(StandardPipe pipe)
    {
        var segment = new Segment
        {
            Bore = Bore.Of(pipe),
            Length = Length.FromMeters(100),
            Wall = wall,
        };
        return new SegmentRun([segment], conditions).At(flow);
    }

    private PipeOption Try(StandardPipe pipe)
    {
        var friction = FlowInHundredMetersOf(pipe).Segments[0].Friction;
        var isTooFast = friction.Velocity.MetersPerSecond.Exceeds(limits.MaxVelocity.MetersPerSecond);

        var losesTooMuch = friction.Head.Meters.Exceeds(limits.MaxHeadLossPer100);
        return new PipeOption(
            pipe,
            friction.Velocity,
            friction.Reynolds,
            friction.Head.Meters,
            MeetsLimits: !isTooFast && !IsTooSlow(friction.Velocity) && !losesTooMuch
        );
    }

    private List<Warning> FindWarnings(PipeOption option)
    {
        var working = FlowInHundredMetersOf(option.Pipe);
        var segment = working.Segments[0];
        List<Warning> warnings = [];
        WallWarnings.Add(warnings, segment.Pipe, FieldPath.Root, conditions.FrictionMethod);
        RegimeWarnings.AddForPipe(warnings, segment, FieldPath.Of("flow"), conditions.FittingMethod);
        RegimeWarnings.AddForLiquid(warnings, conditions, working.Run);
        if (IsTooSlow(option.Velocity))
            warnings.Add(
                WarningCode.NoSizeLargeEnough,
                "minVelocity",
                $"""
                No size has at least {conditions.MinVelocity} and also keeps within {limits.MaxVelocity} and a loss of
                {limits.MaxHeadLossPer100} per 100.
                """
            );
        else if (!option.MeetsLimits)
            warnings.Add(
                WarningCode.NoSizeLargeEnough,
                "flow",
                $"""
                The largest size, {option.Pipe.Size}, has {option.Velocity} and loses {option.HeadLossPer100} per 100.
                The limits are {limits.MaxVelocity} and {limits.MaxHeadLossPer100} per 100.
                """
            );
        return warnings;
    }

    private bool IsTooSlow(Velocity velocity) =>
        velocity.MetersPerSecond.IsUnder(conditions.MinVelocity?.MetersPerSecond ?? 0);
}
