namespace PumpApi.Inputs.Networks;

/// <summary>A tank or a wet well with upright walls. Its levels are above the datum, as the vessel's is. With volume and precharge it is a pressure tank instead.</summary>
internal sealed class TankInput
{
    /// <summary>Inside a round one.</summary>
    [Within(100, 1e7, Hint = "A bare number is in mm, or in inches with units us: add the unit, as in 2.4 m.")]
    public Diameter? Diameter { get; set; }

    /// <summary>Of the liquid surface, in place of diameter.</summary>
    [Within(1e-3, 1e10), Excludes(nameof(Diameter))]
    public Area? Area { get; set; }

    /// <summary>It is empty at this level.</summary>
    [Level]
    public Length? MinLevel { get; set; }

    /// <summary>It spills at this level.</summary>
    [Level]
    public Length? MaxLevel { get; set; }

    /// <summary>
    /// Makes it a pressure tank with a bladder, of this whole size. Its level then stays, and its pressure moves.
    /// </summary>
    [
        Within(1e-5, 1e6),
        Excludes(
            nameof(Diameter),
            nameof(Area),
            nameof(MinLevel),
            nameof(MaxLevel),
            Message = "Give a pressure tank its volume and precharge, and no diameter, area or levels."
        )
    ]
    public Volume? Volume { get; set; }

    /// <summary>Of a pressure tank's gas, while it is empty.</summary>
    [Within(0, 10_000)]
    public GaugePressure? Precharge { get; set; }

    internal bool HasABladder => Volume is not null || Precharge is not null;

    internal bool Excludes(Length? level) =>
        MaxLevel > MinLevel
        && (level?.Meters < MinLevel?.Meters - Rounding || level?.Meters > MaxLevel?.Meters + Rounding);

    /// <summary>In meters: what a change of units may leave between two equal levels.</summary>
    private static double Rounding => 1e-9;

    internal Bladder? ToBladder(AbsolutePressure barometric) =>
        HasABladder ? new(Given(Volume), Given(Precharge), barometric) : null;

    internal Tank ToTank(string vessel, VolumeFlow inflow, AbsolutePressure barometric)
    {
        if (ToBladder(barometric) is { } bladder)
            return Tank.WithBladder(vessel, bladder) with { Inflow = inflow };

        var area = Area ?? Domain.Units.Area.FromSquareMeters(Math.PI / 4 * Math.Pow(Given(Diameter).Meters, 2));
        return new Tank(vessel, area, Given(MinLevel), Given(MaxLevel)) { Inflow = inflow };
    }
}

internal sealed class TankValidator : AbstractValidator<TankInput>
{
    public TankValidator() => When(tank => tank.HasABladder, AddRulesOfABladder).Otherwise(AddRulesOfWalls);

    private void AddRulesOfABladder()
    {
        RuleFor(tank => tank.Volume).Needed("the whole size of the pressure tank");
        RuleFor(tank => tank.Precharge).Needed("the gauge pressure of its gas while it is empty");
    }

    private void AddRulesOfWalls()
    {
        RuleFor(tank => tank.Diameter).Needed("the tank's diameter, or else its area").When(tank => tank.Area is null);
        RuleFor(tank => tank.MinLevel).Needed("the level at which it is empty, above the datum");
        RuleFor(tank => tank.MaxLevel)
            .Needed("the level at which it spills, above the datum")
            .RefusedIf(tank => tank.MaxLevel?.Meters - tank.MinLevel?.Meters < SwitchValidator.LeastBand)
            .WithFault(tank => $"Must be above minLevel, which is {tank.MinLevel}.");
    }
}
