namespace PumpApi.Inputs.Fluids;

/// <summary>A petroleum oil from its data sheet. It has no vapor pressure unless one is given.</summary>
internal sealed class OilInput
{
    /// <summary>It chooses the thermal expansion; diesel is a fuelOil. Default: lubricant.</summary>
    [ReadBy<OilGroupReader>]
    public OilGroup? Group { get; set; }

    /// <summary>At 60 degF, from 0.61 to 1.165. Text may give degrees API: "30 API".</summary>
    [Required, ReadBy<GravityReader>]
    public double? SpecificGravity { get; set; }

    /// <summary>Two, at different temperatures.</summary>
    [Required, MaxLength(2)]
    public List<OilViscosityInput>? Viscosities { get; set; }

    /// <summary>The range of ASTM D1250.</summary>
    internal bool HasGravityOfAnOil => SpecificGravity is >= 0.61 and <= 1.165;

    /// <summary>Null while anything that they take is missing or at fault.</summary>
    internal ViscosityPoint[]? Points =>
        HasGravityOfAnOil && Viscosities is [{ IsRead: true }, { IsRead: true }]
            ? [.. Viscosities.Select(PointOf)]
            : null;

    private Density Density => Density.FromSpecificGravity(Given(SpecificGravity));

    /// <summary>Null while it has a fault.</summary>
    internal Oil? ToOil() =>
        Points is [var one, var other] && Oil.Falls(one, other) ? new Oil(Group ?? default, Density, one, other) : null;

    private ViscosityPoint PointOf(OilViscosityInput given)
    {
        var temperature = Given(given.Temperature);
        var stated = Given(given.Viscosity);
        var divisor =
            stated.Kind == QuantityKind.Viscosity
                ? Oil.DensityAt(Group ?? default, Density, temperature).KilogramsPerCubicMeter
                : 1;
        return new ViscosityPoint(temperature, KinematicViscosity.FromSquareMetersPerSecond(stated.Si / divisor));
    }

    internal sealed class OilGroupReader : EnumReader<OilGroup>
    {
        protected override bool TryOtherNames(string text, out OilGroup value)
        {
            value = OilGroup.FuelOil;
            return Spelling.Fold(text) is "diesel" or "fueloil";
        }
    }
}

/// <summary>An oil's viscosity at one temperature.</summary>
internal sealed class OilViscosityInput
{
    /// <summary>Of this point.</summary>
    [Required, Within(-100, 300)]
    public Temperature? Temperature { get; set; }

    /// <summary>Kinematic, or dynamic where its unit says so.</summary>
    [Required, Reads(typeof(KinematicViscosity), typeof(DynamicViscosity)), Within(0.3, 1e7)]
    public Reading? Viscosity { get; set; }

    internal bool IsRead => this is { Temperature.Kelvins: > 0, Viscosity.Si: > 0 };
}

internal sealed class OilValidator : AbstractValidator<OilInput>
{
    public OilValidator()
    {
        RuleFor(oil => oil.SpecificGravity)
            .Cascade(CascadeMode.Stop)
            .Needed("the oil's gravity at 60 degF, or its degrees API")
            .Must((oil, _) => oil.HasGravityOfAnOil)
            .WithFault(oil => $"Must be from 0.61 to 1.165 for a petroleum oil, not {oil.SpecificGravity}.");
        RuleFor(oil => oil.Viscosities)
            .Must(viscosities => viscosities?.Count == 2)
            .WithMessage("Needs two, each with its temperature, such as those at 40 and 100 degC.")
            .RefusedIf(oil => oil.Points is not null && oil.ToOil() is null)
            .WithMessage("Must fall as the temperature rises. Check which belongs to which.");
        RuleForEach(oil => oil.Viscosities)
            .ChildRules(point =>
            {
                point.RuleFor(given => given.Temperature).Needed("the temperature of this viscosity");
                point.RuleFor(given => given.Viscosity).Needed("the viscosity at this temperature");
            });
    }
}
