namespace PumpApi.Inputs.Lines;

internal sealed class LineValidator : AbstractValidator<LineInput>
{
    public LineValidator(Side side)
    {
        RuleFor(line => line.Level)
            .Needed("the height of the liquid surface above the pump's center line, which may be 0");
        RuleFor(line => line.Pressure).IsAGasPressure();
        if (side == Side.Suction)
        {
            this.CheckTheSag();
        }
        else
        {
            const string SuctionOnly = "Is for the suction only: a vessel sags as it is drawn from. Leave it out.";
            RuleFor(line => line.Drawdown).Refused(SuctionOnly);
            RuleFor(line => line.FlowTest).Refused(SuctionOnly);
        }

        RuleFor(line => line.Velocity)
            .Refused("Holds at the design flow, which is missing or 0. Give a design flow, or leave the velocity out.")
            .When(
                (line, context) =>
                    line.Velocity?.MetersPerSecond > 0 && context.Request<LineSystemInput>().LacksStatedFlow
            );
        RuleFor(line => line.Segments).EachCheckedBy(new LineSegmentValidator(side));
    }
}

/// <summary>A segment in a line, where a pressure may be held.</summary>
internal sealed class LineSegmentValidator : SegmentValidator
{
    public LineSegmentValidator(Side side)
        : base(new LineEquipmentValidator(side))
    {
        if (side == Side.Discharge)
        {
            RuleFor(segment => segment.Rise)
                .Needed(
                    "a minInletPressure or an airValve downstream depends on its height. 0 will do for a level pipe"
                )
                .When(segment => segment is { LeadsToHeldPressure: true, Length.Meters: > 0 });
        }
        else
        {
            const string DischargeOnly =
                "Is for the discharge line only: on the suction side it would let air into the pump. Leave it out.";
            RuleFor(segment => segment.AirValve).NotEqual(true).WithMessage(DischargeOnly);
            RuleForEach(segment => segment.Profile)
                .ChildRules(rules => rules.RuleFor(point => point.AirValve).NotEqual(true).WithMessage(DischargeOnly))
                .When(segment => segment.Profile is not null);
        }
    }
}

/// <summary>Equipment in a line, which has a design flow.</summary>
internal sealed class LineEquipmentValidator : EquipmentValidator
{
    public LineEquipmentValidator(Side side)
    {
        RuleFor(item => item.AtFlow)
            .Needed(
                "the design flow is missing or 0, so give the flow at which this loss holds, or exponent 0 "
                    + "for a constant loss"
            )
            .When((item, context) => item.ScalesWithFlow && context.Request<LineSystemInput>().LacksStatedFlow);

        if (side == Side.Suction)
            RuleFor(item => item.MinInletPressure)
                .Refused(
                    "Is for discharge equipment only: the pump cannot raise a pressure on its suction side. Leave it out."
                );
        else
            RuleFor(item => item.MinInletPressure).AboveFullVacuum();
    }
}
