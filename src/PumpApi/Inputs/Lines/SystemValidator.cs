using System.Reflection;

namespace PumpApi.Inputs.Lines;

/// <summary>
/// What is needed, and what goes together, in the system that all one-path routes share. Each number's range is on its
/// field.
/// </summary>
internal abstract class SystemValidator<T> : SiteValidator<T>
    where T : SystemRequest
{
    public const long MostWork = 5_000_000;

    protected SystemValidator()
    {
        var needs = typeof(T).GetCustomAttribute<NeedsAttribute>()?.Fields ?? [];
        if (needs.Contains("flow"))
            RuleFor(system => system.Flow)
                .Needed("give the design flow as flow or massFlow")
                .When(system => system.MassFlow is null);

        var suction = RuleFor(system => system.Suction).CheckedBy(new LineValidator(Side.Suction));
        if (needs.Contains("suction"))
            suction.Needed("the suction line, with at least its level");

        var discharge = RuleFor(system => system.Discharge).CheckedBy(new LineValidator(Side.Discharge));
        if (needs.Contains("discharge"))
            discharge.Needed("the discharge line, with at least its level");

        RuleFor(system => system.Pump).CheckedBy(new PumpValidator());
        RuleFor(system => system)
            .RefusedIf(system => system.Work > MostWork)
            .WithFault(system =>
                $"""
                    {system.Parts} segments and pieces of equipment, evaluated {system.Evaluations} times, come to
                    {system.Work}, and the limit is {MostWork}. Split the request.
                    """
            );
    }
}
