namespace PumpApi.Inputs.Segments;

/// <summary>The rules of each way to give a bore.</summary>
internal static class BoreValidators
{
    public const string OneWay = $"Give the bore in one way only: {Ways}.";

    private const string Ways =
        "nominalSize and schedule, or innerDiameter, or outerDiameter with wallThickness or sdr";

    private static readonly NoBore WithoutBore = new();
    private static readonly UnknownSchedule OfUnknownSchedule = new();
    private static readonly SeveralWays InSeveralWays = new();
    private static readonly NamedPipe ByName = new();
    private static readonly WalledPipe ByWall = new();
    private static readonly MetricPipe ByOuterDiameter = new();
    private static readonly InlineValidator<SegmentInput> ByInnerDiameter = [];

    public static IValidator<SegmentInput> For(SegmentInput segment) =>
        segment switch
        {
            { Ways: 0 } => WithoutBore,
            { NamedSchedule.Succeeded: false } => OfUnknownSchedule,
            { Ways: > 1 } => InSeveralWays,
            { IsNamedByOuterDiameter: true } => ByOuterDiameter,
            { StatesName: true } => ByName,
            { StatesWall: true } => ByWall,
            _ => ByInnerDiameter,
        };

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
                segment is
                {
                    Length: null or { Meters: not > 0 },
                    EquivalentLength: null or { Meters: not > 0 },
                    FittingsFactor: not > 1,
                    FrictionFactor: null,
                    Profile: null
                };
            var hasNoWall = segment is { Material: null, Roughness: null, HazenWilliamsC: null };
            var hasNoFittings = segment is { Fittings: null or [], ExtraK: not > 0, ReducerAngle: null };
            var equipmentStandsAlone =
                segment.Equipment is { Count: > 0 } items && items.TrueForAll(item => item.K is null);
            return hasNoPipe && hasNoWall && hasNoFittings && equipmentStandsAlone;
        }
    }

    private sealed class UnknownSchedule : AbstractValidator<SegmentInput>
    {
        public UnknownSchedule() => RuleFor(segment => segment.Schedule).NamesASchedule();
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
                .NotNull()
                .WithFault(PipeHints.ScheduleNeeded)
                .RefusedIf(segment => segment.NominalSize is { } named && PipeHints.IsNotMade(named.Size, segment))
                .WithFault(segment => PipeHints.NotMade(Given(segment.NominalSize).Size, segment));
        }
    }

    private sealed class MetricPipe : AbstractValidator<SegmentInput>
    {
        public MetricPipe()
        {
            ClassLevelCascadeMode = CascadeMode.Stop;
            RuleFor(segment => segment.NominalSize)
                .Null()
                .WithFault(segment => PipeHints.NotMade(Given(segment.NominalSize).Size, segment));
            RuleFor(segment => segment.OuterDiameter)
                .Cascade(CascadeMode.Stop)
                .Needed("a PE-SDR or Cu-X pipe is named by its outer diameter")
                .Must((segment, _) => segment.ToBore() is not null)
                .WithFault(segment => PipeHints.NotMade(Given(segment.OuterDiameter), Given(segment.KnownSchedule)));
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
