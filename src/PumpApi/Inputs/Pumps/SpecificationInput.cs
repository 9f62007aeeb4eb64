namespace PumpApi.Inputs.Pumps;

/// <summary>What is stated of a pump in place of a maker's curve, in a line or in a network.</summary>
internal sealed class SpecificationInput
{
    /// <summary>On this liquid. It is used only where no curve gives one. Without any efficiency there is no absorbed power.</summary>
    [Efficiency]
    [Excludes(nameof(WaterEfficiency))]
    public Percentage? Efficiency { get; set; }

    /// <summary>Without a curve: the catalogue's efficiency on water, in place of efficiency. It is derated for viscosity.</summary>
    [Efficiency]
    public Percentage? WaterEfficiency { get; set; }

    /// <summary>Head taken off NPSHa, or a pressure of the liquid pumped. Default: 0.</summary>
    [Head(orPressure: true), Within(0, 1000)]
    public Reading? NpshMargin { get; set; }

    /// <summary>Without a curve: the NPSH that it requires at its flow, or a pressure of the liquid pumped.</summary>
    [Head(orPressure: true), Within(0.001, 1000)]
    public Reading? Npshr { get; set; }

    /// <summary>Without a curve: true where the impeller has two eyes, each of which takes half the flow.</summary>
    public bool? DoubleSuction { get; set; }

    internal PumpSpecification ToSpecification(MachineInput machine, RotationalSpeed? speed, Liquid liquid) =>
        new()
        {
            Efficiency = Efficiency,
            WaterEfficiency = WaterEfficiency,
            NpshMargin = NpshMargin?.ToHead(liquid) ?? default,
            Npshr = Npshr?.ToHead(liquid),
            Speed = speed,
            Type = machine.Kind,
            Reciprocating = machine.Reciprocating?.ToReciprocating(),
            Relief = machine.ToRelief(),
            Inertia = machine.Inertia,
            MinFlow = machine.MinFlow,
            MaxTemperatureRise = machine.MaxTemperatureRise,
            CheckValve = machine.CheckValve?.ToCheckValve(),
            Stages = machine.Stages ?? 1,
            DoubleSuction = DoubleSuction ?? false,
        };
}
