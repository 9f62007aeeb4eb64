namespace PumpApi.Inputs.Pumps;

/// <summary>The rules of a displacement pump with a maker's curve.</summary>
internal sealed class DisplacementPumpValidator : AbstractValidator<CurvePumpInput>
{
    private const string ForCentrifugal = "Is for a centrifugal pump. Leave it out.";

    public DisplacementPumpValidator()
    {
        RuleFor(pump => pump.Curve)
            .RefusedIf(pump => FaultOf(pump) is not null)
            .WithFault(pump => Given(FaultOf(pump)));
        RuleFor(pump => pump.CurveSpeed)
            .RefusedIf(pump => pump.Reciprocating is not null && pump.CurveSpeed?.Kind != QuantityKind.Speed)
            .WithMessage("Is needed, in rpm: a reciprocating pump's acceleration head and pulsation depend on it.");
        RuleFor(pump => pump.Interpolation)
            .RefusedIf(pump => pump.Interpolation is not (null or Interpolation.Linear))
            .WithMessage("A displacement pump's points are joined by straight lines. Leave it out.");
        RuleFor(pump => pump.CurveImpeller).Refused(ForCentrifugal);
        RuleFor(pump => pump.Impeller).Refused(ForCentrifugal);
        RuleFor(pump => pump.CorrectForViscosity).Refused("Is for a centrifugal pump. Give curveViscosity.");
        RuleFor(pump => pump.Fire).Refused(ForCentrifugal);
        RuleFor(pump => pump.Staged).NotEqual(true).WithMessage(ForCentrifugal);
    }

    /// <summary>Null also while a point lacks a figure, or has one that could not be read.</summary>
    private static FormattableString? FaultOf(CurvePumpInput pump)
    {
        var points = pump.Curve ?? [];
        var areWhole = points.TrueForAll(point => point is { Flow.CubicMetersPerSecond: >= 0, Head.Si: >= 0 });
        return areWhole
            ? DisplacementCurve.FaultOf(
                points.Select(point =>
                    DisplacementPoint.Of(new CurvePoint(Given(point.Flow), Given(point.Head).ToCurveHead()))
                )
            )
            : null;
    }
}
