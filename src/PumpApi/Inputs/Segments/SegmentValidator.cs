namespace PumpApi.Inputs.Segments;

/// <summary>The rules of a segment in any run.</summary>
internal abstract class SegmentValidator : AbstractValidator<SegmentInput>
{
    protected SegmentValidator(EquipmentValidator equipment)
    {
        RuleFor(segment => segment).SetValidator(BoreValidators.For).Unless(segment => segment.HasOneBore);
        this.CheckTheWall(hasAWall: segment => segment.StatesBore);
        RuleFor(segment => segment.InnerDiameter)
            .RefusedIf(segment =>
                segment is { InnerDiameter: not null, OuterDiameter: not null, WallThickness: not null }
            )
            .WithMessage(BoreValidators.OneWay)
            .RefusedIf(segment =>
                segment.WallThickness is null && segment.InnerDiameter?.Meters >= segment.OuterDiameter?.Meters
            )
            .WithMessage("Must be under the outerDiameter.");
        RuleFor(segment => segment.Length)
            .Needed("the length of the pipe, which may be 0")
            .When(segment => segment is { StatesBore: true, Profile: null });
        RuleFor(segment => segment.Profile)
            .RefusedIf(segment => segment.Profile?.Count < 2)
            .WithMessage("Needs two points or more, each with a distance and an elevation.");
        RuleFor(segment => segment.Profile).EachCheckedBy(new ProfilePointValidator());
        RuleFor(segment => segment.Rise)
            .RefusedIf(RisesMoreThanItsLength)
            .WithFault(segment =>
                $"Is {segment.Rise}, and can be no more than the length of {segment.KnownLength}, up or down."
            );
        RuleFor(segment => segment.ReducerAngle)
            .Refused("Needs a segment with a bore just before this one. Add one, of length 0 if need be.")
            .Unless(segment => segment.Before is { StatesBore: true });
        RuleFor(segment => segment.Equipment).EachCheckedBy(equipment);
        RuleFor(segment => segment).Custom(CheckOrifices).When(segment => segment.Equipment is not null);
    }

    private static void CheckOrifices(SegmentInput segment, ValidationContext<SegmentInput> context)
    {
        foreach (var (place, item) in Given(segment.Equipment).Index())
        {
            if (item.Orifice is not { } hole)
                continue;

            var path = $"Equipment[{place}].Orifice";
            if (!segment.StatesBore)
                context.AddFailure(
                    path,
                    "Stands in a pipe, and its segment has no bore. Give the segment a bore, and a length of 0 if need be."
                );
            else if (segment.HasOneBore && hole.Meters >= segment.ToBore()?.Diameter.Meters)
                context.AddFailure(
                    path,
                    "Must be under the bore of its segment. A bare number is in mm, or in inches with units us."
                );
        }
    }

    private static bool RisesMoreThanItsLength(SegmentInput segment) =>
        segment.Rise is { } rise && Math.Abs(rise.Meters).Exceeds(segment.KnownLength.Meters);
}
