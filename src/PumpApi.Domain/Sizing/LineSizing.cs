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
    public LineSizing(
        Conditions conditions,
        VolumeFlow flow,
        IEnumerable<StandardPipe> pipes,
        PipeWall wall,
        LineLimits limits
    )
    {
        var trials = pipes
            .Distinct()
            .OrderBy(pipe => pipe.Size.Inches)
            .Select(pipe =>
            {
                var segment = new HydraulicSegment(
                    new Segment
                    {
                        Bore = Bore.Of(pipe),
                        Length = Length.FromMeters(100),
                        Wall = wall,
                    },
                    null,
                    default,
                    conditions
                );
                var friction = segment.FrictionAt(flow);
                var meets =
                    !friction.Velocity.MetersPerSecond.Exceeds(limits.MaxVelocity.MetersPerSecond)
                    && !friction.Head.Meters.Exceeds(limits.MaxHeadLossPer100);
                return (
                    Segment: segment,
                    Option: new PipeOption(pipe, friction.Velocity, friction.Reynolds, friction.Head.Meters, meets)
                );
            })
            .ToList();
        ArgumentOutOfRangeException.ThrowIfZero(trials.Count, nameof(pipes));
        Options = trials.ConvertAll(trial => trial.Option);
        Selected = Options.FirstOrDefault(option => option.MeetsLimits);

        var (judged, option) = trials.FirstOrDefault(trial => trial.Option.MeetsLimits, trials[^1]);
        List<Warning> warnings = [];
        SegmentWarnings.AddForWall(warnings, judged, default, conditions.FrictionMethod);
        SegmentWarnings.AddForRegime(warnings, judged, judged.FrictionAt(flow), default, conditions.FittingMethod);
        if (judged.UsesHazenWilliams)
            SegmentWarnings.AddForHazenWilliams(warnings, conditions.Liquid.KinematicViscosity);
        if (Selected is null)
        {
            warnings.Add(
                new(
                    WarningCode.NoSizeLargeEnough,
                    "flow",
                    $"The largest size, {option.Pipe.Size}, has {option.Velocity} and loses {option.HeadLossPer100} per 100. The limits are {limits.MaxVelocity} and {limits.MaxHeadLossPer100} per 100."
                )
            );
        }

        Warnings = warnings;
    }

    /// <summary>By size.</summary>
    public IReadOnlyList<PipeOption> Options { get; }

    public PipeOption? Selected { get; }

    /// <summary>Of the selected size, or else of the largest.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>All sizes of a schedule but 3½, which is rarely stocked.</summary>
    public static IEnumerable<StandardPipe> StockedIn(Schedule schedule) =>
        PipeCatalogue.All.Where(pipe => pipe.Schedule == schedule && pipe.Size.Inches != 3.5);
}
