using System.Reflection;

namespace PumpApi.Systems;

/// <summary>What is needed, and what goes together, in the system that all calculations share. Each number's range is on its field.</summary>
internal abstract class SystemValidator<T> : AbstractValidator<T>
    where T : SystemRequest
{
    private const long MostWork = 5_000_000;

    private readonly IReadOnlyList<string> needs = typeof(T).GetCustomAttribute<NeedsAttribute>()?.Fields ?? [];

    protected SystemValidator() =>
        this.Check(
            (system, context) =>
            {
                CheckSite(system, context);
                if (system.Fluid is { } fluid)
                    CheckFluid(fluid, context);
                CheckDesign(system, context);
                new LineRules<T>(system, Side.Suction, context).Check(system.Suction);
                new LineRules<T>(system, Side.Discharge, context).Check(system.Discharge);
                if (system.Parts * system.Evaluations is > MostWork and var work)
                    context.Fail(
                        Faults.Root,
                        $"{system.Parts} segments and pieces of equipment, evaluated {system.Evaluations} times, come to {work}, and the limit is {MostWork}. Split the request."
                    );
            }
        );

    private static void CheckFluid(FluidInput fluid, ValidationContext<T> context)
    {
        context.Exclude(
            fluid is { Density: not null, SpecificGravity: not null },
            "fluid.density",
            "fluid.specificGravity"
        );
        context.Exclude(
            fluid is { Viscosity: not null, KinematicViscosity: not null },
            "fluid.viscosity",
            "fluid.kinematicViscosity"
        );
        if (fluid.Substance is { } substance)
        {
            context.Need(fluid.Temperature is not null, "fluid.temperature", "a substance's properties follow from it");
            context.CheckTemperature(substance, fluid.Temperature, "fluid.temperature");
            return;
        }

        context.Need(
            fluid is not { Density: null, SpecificGravity: null },
            "fluid.density",
            "give density or specificGravity, or for water a substance and a temperature"
        );
        context.Need(
            fluid is not { Viscosity: null, KinematicViscosity: null },
            "fluid.viscosity",
            "give viscosity or kinematicViscosity, or for water a substance and a temperature"
        );
    }

    private static void CheckDesign(SystemRequest system, ValidationContext<T> context)
    {
        context.Exclude(
            system.Pump is { Efficiency: not null, WaterEfficiency: not null },
            "pump.efficiency",
            "pump.waterEfficiency"
        );
        if (system.Pump is { Reciprocating: { } piston } pump)
        {
            context.Need(
                pump.Speed is not null,
                "pump.speed",
                "a reciprocating pump's acceleration head depends on it"
            );
            context.Need(piston.Type is not null, "pump.reciprocating.type", "the pump's cylinders, such as triplex");
            context.Need(
                piston.LiquidFactor is not null,
                "pump.reciprocating.liquidFactor",
                "about 1.4 for hot water to 2.5 for hot oil"
            );
        }

        if (system.Operation is { } operation)
        {
            context.Need(
                operation.HoursPerYear is not null,
                "operation.hoursPerYear",
                "the hours that the pump runs in a year"
            );
            context.Need(
                system.Motor?.Efficiency is not null,
                "motor.efficiency",
                "the energy of operation is what the motor draws"
            );
        }
    }

    private void CheckSite(SystemRequest system, ValidationContext<T> context)
    {
        context.Need(system.HasFlow || !needs.Contains("flow"), "flow", "give the design flow as flow or massFlow");
        context.Exclude(system is { Flow: not null, MassFlow: not null }, "flow", "massFlow");
        context.Exclude(
            system is { Altitude: not null, BarometricPressure: not null },
            "altitude",
            "barometricPressure"
        );
        context.Need(system.Fluid is not null, "fluid", "the liquid, with its density and viscosity");
        context.Need(
            system.Suction is not null || !needs.Contains("suction"),
            "suction",
            "the suction line, with at least its level"
        );
        context.Need(
            system.Discharge is not null || !needs.Contains("discharge"),
            "discharge",
            "the discharge line, with at least its level"
        );
        if (
            system.Fluid is { HasVaporPressure: false }
            && (system.Suction?.Saturated is true || system.Discharge?.Saturated is true)
        )
            context.Need(false, "fluid.vaporPressure", "a saturated vessel is at that pressure");
    }
}
