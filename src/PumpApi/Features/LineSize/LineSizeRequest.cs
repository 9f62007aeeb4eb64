namespace PumpApi.Features.LineSize;

/// <summary>A liquid, its design flow, and the limits of its pipe. It needs no lines.</summary>
[Needs("flow")]
internal sealed class LineSizeRequest : SystemRequest, IWallInput
{
    /// <summary>Which side of the pump the pipe is on. Default: discharge.</summary>
    public Side? Line { get; set; }

    /// <summary>Such as 40, STD, 10S or PVC40. Default: 40.</summary>
    public Schedule? Schedule { get; set; }

    /// <summary>Default: plastic for a PVC schedule, else commercialSteel.</summary>
    public Material? Material { get; set; }

    /// <summary>Overrides the material's.</summary>
    [Reads(typeof(Diameter)), Within(0, 1000)]
    public Reading? Roughness { get; set; }

    /// <summary>Overrides the material's.</summary>
    [Within(10, 200)]
    public double? HazenWilliamsC { get; set; }

    /// <summary>Default: 6 ft/s (1.83 m/s) for suction, and 12 ft/s (3.66 m/s) for discharge.</summary>
    [Within(0, 1000, Above = true)]
    public Velocity? MaxVelocity { get; set; }

    /// <summary>In m per 100 m, which is also ft per 100 ft. Default: 2 for suction, and 5 for discharge.</summary>
    [Within(0, 1e6, Above = true)]
    public double? MaxHeadLossPer100 { get; set; }

    /// <summary>The sizes to choose from. Default: all of the schedule but 3½, and any too small for the roughness.</summary>
    [MaxLength(100)]
    public List<SizeReading>? NominalSizes { get; set; }

    internal Schedule ChosenSchedule => Schedule ?? Domain.Piping.Schedule.Parse("40").Value;

    internal IEnumerable<StandardPipe> Pipes =>
        NominalSizes?.Select(size => PipeCatalogue.Find(size.Size, ChosenSchedule)).OfType<StandardPipe>()
        ?? LineSizing.StockedIn(ChosenSchedule);
}

internal sealed class LineSizeValidator : SystemValidator<LineSizeRequest>
{
    public LineSizeValidator() =>
        this.Check(
            (request, context) =>
            {
                context.Need(request.NominalSizes is not [], "nominalSizes", "one size or more, or leave it out");
                for (var index = 0; index < request.NominalSizes?.Count; index++)
                    context.CheckMade(
                        request.NominalSizes[index].Size,
                        request.ChosenSchedule,
                        default,
                        $"nominalSizes[{index}]"
                    );

                // The roughness must fit every size that is asked for, or else at least one of the schedule.
                var bores = request.Pipes.Select(Bore.Of).OrderBy(bore => bore.Diameter.Meters);
                new SegmentRules<LineSizeRequest>(request, default, context).CheckWall(
                    request,
                    request.NominalSizes is null ? bores.LastOrDefault() : bores.FirstOrDefault(),
                    needsFriction: true
                );
            }
        );
}
