namespace PumpApi.Inputs.Fluids;

/// <summary>The rules of a liquid that is not Newtonian.</summary>
internal sealed class RheologyValidator : AbstractValidator<FluidInput>
{
    /// <summary>That of a viscosity, in cP.</summary>
    private const double MostCentipoise = 1e7;

    public RheologyValidator()
    {
        RuleFor(fluid => fluid.Viscosity)
            .Needed("beside a yieldStress, give the plastic viscosity, or else consistency and flowIndex")
            .When(fluid => fluid is { YieldStress: not null, StatesItsFlowCurve: false, KinematicViscosity: null });
        RuleFor(fluid => fluid.FlowIndex)
            .Needed("a consistency goes with its flow index, from 0.15 to 1.5")
            .When(fluid => fluid.Consistency is not null);
        RuleFor(fluid => fluid.Consistency)
            .Needed("a flowIndex goes with its consistency")
            .When(fluid => fluid.FlowIndex is not null);
        RuleFor(fluid => fluid.Consistency)
            .RefusedIf(IsAsStiffAsASolid)
            .WithFault(_ => $"With this flowIndex it gives a pump over {MostCentipoise} cP. Check its unit.");
        RuleFor(fluid => fluid.StaticYieldStress)
            .RefusedIf(fluid => fluid is { StaticYieldStress: not null, IsThick: false })
            .WithMessage("Goes only with a yieldStress, a consistency or a rheogram.")
            .RefusedIf(fluid => fluid.StaticYieldStress?.Pascals.IsUnder(YieldStressOf(fluid).Pascals) is true)
            .WithFault(fluid =>
                $"Is {fluid.StaticYieldStress}, and can be no less than the yield stress of {YieldStressOf(fluid)}."
            );
        RuleFor(fluid => fluid.Rheogram)
            .Cascade(CascadeMode.Stop)
            .RefusedIf(fluid => fluid.Rheogram?.DistinctBy(point => point.ShearRate).Count() < Rheogram.LeastPoints)
            .WithFault(_ =>
                $"Needs points at {Rheogram.LeastPoints} shear rates or more, each with its shearRate and shearStress."
            )
            .RefusedIf(fluid => fluid.Readings is { Fitted: null })
            .WithMessage("Its stress does not rise with the shear rate, so no liquid fits it. Check its points.");
        RuleForEach(fluid => fluid.Rheogram)
            .ChildRules(point =>
            {
                point.RuleFor(one => one.ShearRate).Needed("the shear rate of this point, in 1/s");
                point.RuleFor(one => one.ShearStress).Needed("the stress at that shear rate");
            });
    }

    private static Stress YieldStressOf(FluidInput fluid) =>
        fluid.YieldStress ?? fluid.Readings?.Fitted?.YieldStress ?? default;

    private static bool IsAsStiffAsASolid(FluidInput fluid) =>
        fluid
            is {
                Consistency: { Pascals: > 0 } consistency,
                FlowIndex: >= Rheology.LeastFlowIndex and <= Rheology.MostFlowIndex and var index
            }
        && new Rheology(default, consistency, index).ApparentViscosity.PascalSeconds * 1000 > MostCentipoise;
}
