namespace PumpApi.Inputs;

/// <summary>The rules of each way to give a bore.</summary>
internal static class BoreValidators
{
    public const string OneWay = $"Give the bore in one way only: {Ways}.";

    private const string Ways =
        "nominalSize and schedule, or innerDiameter, or outerDiameter with wallThickness or sdr";

    private static readonly NoBore WithoutBore = new();
    private static readonly SeveralWays InSeveralWays = new();
    private static readonly NamedPipe ByName = new();
    private static readonly WalledPipe ByWall = new();
    private static readonly MetricPlasticPipe ByOuterDiameter = new();
    private static readonly InlineValidator<SegmentInput> ByInnerDiameter = [];

    public static IValidator<SegmentInput> For(SegmentInput segment) =>
        segment switch
        {
            { Ways: 0 } => WithoutBore,
            { Ways: > 1 } => InSeveralWays,
            { IsNamedByOuterDiameter: true } => ByOuterDiameter,
            { StatesName: true } => ByName,
            { StatesWall: true } => ByWall,
            _ => ByInnerDiameter,
        };

    /// <summary>A size or a schedule that could not be read causes no second fault.</summary>
    public static bool IsNotMade(NominalSize size, Schedule schedule) =>
        size != default && schedule != default && PipeCatalogue.Find(size, schedule) is null;

    public static FormattableString NotMade(NominalSize size, Schedule schedule)
    {
        if (schedule.IsByOuterDiameter)
            return $"""
                {schedule} has no nominal sizes: it is named by its outerDiameter. For inch sizes of polyethylene, name
                an IPS-DR schedule.
                """;
        if (!PipeCatalogue.Schedules.Contains(schedule))
            return $"""
                {size} is not made in {schedule}. That is made in NPS
                {string.Join(", ", PipeCatalogue.PipesIn(schedule).Select(pipe => Figures.Round(pipe.Size.Inches)))}.
                """;
        return $"""
            {size} is not made in schedule {schedule}. It is made in
            {string.Join(", ", PipeCatalogue.SchedulesOf(size))}.
            """;
    }

    private sealed class NoBore : AbstractValidator<SegmentInput>
    {
        public NoBore()
        {
            RuleFor(segment => segment.NominalSize)
                .Needed($"a segment that holds more than equipment needs a bore. Give {Ways}")
                .Unless(HoldsOnlyEquipment);
            RuleForEach(segment => segment.Equipment)
                .ChildRules(equipment =>
                    equipment
                        .RuleFor(item => item.K)
                        .Refused(
                            "Counts velocity heads of its segment, which has no bore. Give the segment a "
                                + "bore, or the loss in another way."
                        )
                );
        }

        private static bool HoldsOnlyEquipment(SegmentInput segment)
        {
            var hasNoPipe =
                segment is { Length: null or { Meters: not > 0 }, FittingsFactor: not > 1, FrictionFactor: null };
            var hasNoWall = segment is { Material: null, Roughness: null, HazenWilliamsC: null };
            var hasNoFittings = segment is { Fittings: null or [], ExtraK: not > 0, ReducerAngle: null };
            var equipmentStandsAlone =
                segment.Equipment is { Count: > 0 } items && items.TrueForAll(item => item.K is null);
            return hasNoPipe && hasNoWall && hasNoFittings && equipmentStandsAlone;
        }
    }

    /// <summary>The reader refuses all such pairs but a schedule of nominal sizes beside an outer diameter.</summary>
    private sealed class SeveralWays : AbstractValidator<SegmentInput>
    {
        public SeveralWays() =>
            RuleFor(segment => segment.Schedule).Refused(OneWay).When(segment => segment.NominalSize is null);
    }

    private sealed class NamedPipe : AbstractValidator<SegmentInput>
    {
        public NamedPipe()
        {
            RuleFor(segment => segment.NominalSize).Needed("a schedule gives a bore only with a size");
            RuleFor(segment => segment.Schedule)
                .Needed("a size gives a bore only with a schedule, such as 40")
                .RefusedIf(segment => IsNotMade(segment.NominalSize?.Size ?? default, segment.Schedule ?? default))
                .WithFault(segment => NotMade(Given(segment.NominalSize).Size, Given(segment.Schedule)));
        }
    }

    private sealed class MetricPlasticPipe : AbstractValidator<SegmentInput>
    {
        public MetricPlasticPipe()
        {
            ClassLevelCascadeMode = CascadeMode.Stop;
            RuleFor(segment => segment.NominalSize)
                .Null()
                .WithFault(segment => NotMade(Given(segment.NominalSize).Size, Given(segment.Schedule)));
            RuleFor(segment => segment.OuterDiameter)
                .Cascade(CascadeMode.Stop)
                .Needed("a PE-SDR pipe is named by its outer diameter")
                .Must((segment, _) => segment.ToBore() is not null)
                .WithFault(segment =>
                    $"""
                        {segment.Schedule} is not made in {segment.OuterDiameter}. It is made in
                        {string.Join(
                            ", ",
                            PipeCatalogue.PipesIn(Given(segment.Schedule)).Select(pipe => pipe.Size.Dn)
                        )} mm.
                        For another, give sdr in place of schedule.
                        """
                );
        }
    }

    private sealed class WalledPipe : AbstractValidator<SegmentInput>
    {
        public WalledPipe()
        {
            RuleFor(segment => segment.OuterDiameter).Needed("a wall gives a bore only with an outer diameter");
            RuleFor(segment => segment.WallThickness)
                .RefusedIf(segment => segment is { WallThickness: null, Sdr: null })
                .WithMessage("With outerDiameter give wallThickness or sdr.")
                .RefusedIf(segment => segment is { Sdr: null, WallLeavesNoBore: true })
                .WithFault(LeavesNoBore);
            RuleFor(segment => segment.Sdr)
                .RefusedIf(segment => segment is { WallThickness: null, WallLeavesNoBore: true })
                .WithFault(LeavesNoBore);
        }

        private static FormattableString LeavesNoBore(SegmentInput segment) =>
            $"Leaves no bore in a pipe of {segment.OuterDiameter}: the wall must be under half of that.";
    }
}
