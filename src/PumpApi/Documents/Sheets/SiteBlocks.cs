namespace PumpApi.Documents.Sheets;

/// <summary>The blocks that every sheet has: the liquid, the site, the drive and the methods.</summary>
internal static class SiteBlocks
{
    private const string ThickFriction =
        "the wall's stress: f = 8 τw / (ρ v²). Re is Metzner and Reed's, 8 ρ v² / the laminar τw. Below Re 2000, τw is the exact laminar one. "
        + "From there on it is the greatest of that, Wilson and Thomas's within Colebrook's equation, and that of water (with a yield stress) or Dodge and Metzner's (without)";

    extension(Chapter chapter)
    {
        public FigureList? LiquidAndSite(Conditions conditions, SiteInput? request)
        {
            var liquid = conditions.Liquid;
            return chapter.Figures(
                "Liquid and site",
                ("Liquid", liquid.Name),
                ("Phase", request?.Fluid?.Phase),
                ("Substance", request?.Fluid?.Named?.Description),
                ("Concentration by mass", liquid.Concentration),
                ("Freezing point", liquid.FreezingPoint),
                ("Temperature", request?.Fluid?.Temperature),
                ("Density, ρ", liquid.Density),
                ("Specific gravity, SG", liquid.Density.SpecificGravity),
                ("Yield stress, τy", liquid.Rheology?.YieldStress),
                ("Static yield stress", liquid.Rheology?.StaticYieldStress),
                ("Consistency, K", liquid.Rheology is { } thick ? $"{chapter.Show(thick.Consistency)}·sⁿ" : null),
                ("Flow index, n", liquid.Rheology?.FlowIndex),
                (liquid.Rheology is null ? "Viscosity, μ" : "Viscosity at 1,500 1/s, μ", liquid.Viscosity),
                ("Kinematic viscosity, ν", liquid.KinematicViscosity),
                ("Vapor pressure", liquid.VaporPressure),
                ("Critical pressure", request?.Fluid?.CriticalPressure),
                ("Altitude", request?.Altitude),
                ("Barometric pressure", conditions.BarometricPressure)
            );
        }

        /// <summary>Where the properties that were not given come from.</summary>
        public Paragraph? SourceOfLiquid(FluidInput? fluid)
        {
            if (fluid?.Mixed is { } substance)
                return new Paragraph(
                    $"{substance.Description}: properties that were not given are from {substance.Source}, "
                        + $"which holds here from {chapter.Show(substance.Coldest)} to "
                        + $"{chapter.Show(substance.Hottest)}. Accuracy: {substance.Accuracy}."
                );
            if (fluid?.Oil is not { Points: { } points } oil)
                return null;
            var given = string.Join(
                " and ",
                points.Select(point => $"{chapter.Show(point.Viscosity)} at {chapter.Show(point.Temperature)}")
            );
            return new Paragraph(
                $"The oil ({chapter.Show(oil.Group ?? default)}) has a specific gravity of "
                    + $"{chapter.Show(oil.SpecificGravity)} at 60 °F, and {given}. Its properties follow by "
                    + $"{Oil.Source}, from {chapter.Show(Oil.Coldest)} to {chapter.Show(Oil.Hottest)}, while no wax "
                    + "forms."
            );
        }

        public FigureList? DriveInputs(SiteInput request) =>
            chapter.Figures(
                "Drive and operation",
                ("Installed motor", request.Motor?.NameplatePower),
                ("Motor margin", request.Motor?.Margin),
                ("Motor efficiency", request.Motor?.Efficiency),
                ("Transmission efficiency", request.Motor?.TransmissionEfficiency),
                ("VFD efficiency", request.Motor?.VfdEfficiency),
                ("Hours a year", request.Operation?.HoursPerYear),
                ("Price of a kWh", request.Operation?.EnergyPrice)
            );

        public FigureList? Energy(EnergyResult? energy, string caption = "A year of running") =>
            chapter.Figures(
                caption,
                ("Energy", energy is null ? null : $"{chapter.Show(energy.AnnualEnergy)} kWh"),
                ("Cost", energy?.AnnualCost)
            );

        public Paragraph? Notes() =>
            chapter.DocumentNotes is { } notes
                ? new Paragraph(
                    $"Notes: {string.Join('\n', notes.ReplaceLineEndings("\n").Split('\n').Select(Labels.Harmless))}"
                )
                : null;
    }

    public static Paragraph LossMethods(Conditions conditions)
    {
        var friction = conditions.FrictionMethod switch
        {
            _ when conditions.Liquid.Rheology is not null => ThickFriction,
            FrictionMethod.HazenWilliams =>
                "Hazen-Williams: the f that gives h = 10.667 L Q^1.852 / (C^1.852 d^4.871) in SI",
            FrictionMethod.Colebrook => "Colebrook: 1/√f = −2 log₁₀(ε/3.7d + 2.51/(Re √f)); below Re 2000, f = 64/Re",
            FrictionMethod.SwameeJain =>
                "Swamee-Jain: f = 0.25 / log₁₀(ε/3.7d + 5.74/Re^0.9)²; below Re 2000, f = 64/Re",
            _ => "Churchill (1973): 1/√f = −2 log₁₀(0.27 ε/d + (7/Re)^0.9); below Re 2000, f = 64/Re",
        };
        var kind = conditions.Liquid.Rheology is null
            ? "Newtonian liquid"
            : "liquid of the stress τy + K γⁿ, whose solids do not settle,";
        var darby =
            conditions.FittingMethod == FittingMethod.Darby3k
                ? "Darby: K = K1/Re + Ki (1 + Kd/D^0.3); those without his constants by "
                : "";
        return new Paragraph(
            $"One incompressible {kind} in steady flow, with g = 9.80665 m/s² (32.174 ft/s²). Darcy "
                + $"friction factor by {friction}. Fittings by {darby}Crane TP-410: K = C × fT, or a fixed K. Where "
                + "they appear, the viscosity correction is based on ANSI/HI 9.6.7, submergence on ANSI/HI 9.8, and "
                + "default motor margins on API 610. Figures are rounded here, and not in the calculation."
        );
    }
}
