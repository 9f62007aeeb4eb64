namespace PumpApi.Systems;

/// <summary>From a valid request to the domain.</summary>
internal static class SystemMapping
{
    /// <summary>In meters.</summary>
    public const double SmallestBore = 0.99e-4;

    public static PipingSystem ToSystem(this SystemRequest request)
    {
        var conditions = request.ToConditions();
        return new PipingSystem(
            conditions,
            request.ToLine(request.Suction, conditions),
            request.ToLine(request.Discharge, conditions)
        );
    }

    public static PumpSizing ToSizing(this SystemRequest request, PipingSystem system) =>
        new(system, Given(request.DesignFlow(system.Conditions)), request.ToBasis());

    public static Conditions ToConditions(this SystemRequest request) =>
        new(Given(request.Fluid).ToLiquid())
        {
            BarometricPressure = request.Barometric(),
            FrictionMethod = request.FrictionMethod ?? FrictionMethod.Churchill,
            FittingMethod = request.FittingMethod ?? FittingMethod.Crane,
        };

    public static AbsolutePressure Barometric(this SystemRequest request) =>
        request.BarometricPressure
        ?? request.Altitude switch
        {
            null => Atmosphere.SeaLevel,
            { Meters: double.NaN } => AbsolutePressure.FromPascals(double.NaN),
            { } altitude => Atmosphere.At(altitude),
        };

    public static VolumeFlow? DesignFlow(this SystemRequest request, Conditions conditions) =>
        request.MassFlow is { } mass ? conditions.Liquid.VolumeFlowOf(mass) : request.Flow;

    public static Liquid ToLiquid(this FluidInput fluid)
    {
        var known = fluid.Substance?.At(Given(fluid.Temperature));
        var density = fluid.Density
            ?? (fluid.SpecificGravity is { } gravity ? Density.FromSpecificGravity(gravity) : Given(known).Density);
        return new Liquid
        {
            Name = fluid.Name,
            Density = density,
            Viscosity = fluid switch
            {
                { Viscosity: { } stated } when stated.Kind == QuantityKind.Viscosity =>
                    DynamicViscosity.FromPascalSeconds(stated.Si),
                { Viscosity: { } stated } => Liquid.ViscosityOf(
                    KinematicViscosity.FromSquareMetersPerSecond(stated.Si),
                    density
                ),
                { KinematicViscosity: { } kinematic } => Liquid.ViscosityOf(kinematic, density),
                _ => Given(known).Viscosity,
            },
            VaporPressure = fluid.VaporPressure ?? known?.VaporPressure,
        };
    }

    public static Line ToLine(this SystemRequest request, LineInput? input, Conditions conditions)
    {
        var (line, flow) = (Given(input), request.DesignFlow(conditions).GetValueOrDefault());
        return new Line
        {
            Tag = line.Tag,
            Level = Given(line.Level),
            Pressure = line.Saturated is true
                ? Given(conditions.Liquid.VaporPressure)
                : line.Pressure?.ToPressure() ?? default,
            Velocity = line.Velocity is { MetersPerSecond: > 0 } velocity ? new SurfaceVelocity(velocity, flow) : null,
            Segments = line.Segments?.ConvertAll(segment => ToSegment(segment, flow)) ?? [],
        };
    }

    public static DesignBasis ToBasis(this SystemRequest request) =>
        new()
        {
            Pump = request.Pump is { } pump ? ToSpecification(pump) : PumpSpecification.Unknown,
            Margins = request.Margins is { } margins
                ? new Margins(margins.Flow ?? default, margins.Head ?? default)
                : null,
            Drive = new Drive
            {
                Standard = request.Motor?.Standard
                    ?? (request.UnitSystem == UnitSystem.Us ? MotorStandard.Nema : MotorStandard.Iec),
                Margin = request.Motor?.Margin,
                MotorEfficiency = request.Motor?.Efficiency,
                TransmissionEfficiency = request.Motor?.TransmissionEfficiency ?? Percentage.FromFraction(1),
                VfdEfficiency = request.Motor?.VfdEfficiency ?? Percentage.FromFraction(1),
            },
            Operation = request.Operation is { } operation
                ? new Operation(Given(operation.HoursPerYear), operation.EnergyPrice)
                : null,
        };

    public static StatedPressure ToPressure(this Reading reading) =>
        reading.Kind == QuantityKind.AbsolutePressure
            ? AbsolutePressure.FromPascals(reading.Si)
            : GaugePressure.FromPascals(reading.Si);

    /// <summary>Null where the segment has no bore, or a faulty one.</summary>
    public static Bore? ToBore(this SegmentInput segment) =>
        segment switch
        {
            { NominalSize: { } size, Schedule: { } schedule } => PipeCatalogue.Find(size.Size, schedule) is { } pipe
                ? Bore.Of(pipe)
                : null,
            { InnerDiameter: { Meters: > 0 } inner } => Bore.OfInnerDiameter(inner),
            { OuterDiameter: { } outer } when segment.BoreInsideWall() >= SmallestBore => segment.WallThickness
                is { } wall
                ? Bore.OfWall(outer, wall)
                : Bore.OfSdr(outer, Given(segment.Sdr)),
            _ => null,
        };

    public static double? BoreInsideWall(this SegmentInput segment) =>
        segment.OuterDiameter?.Meters
        - (2 * (segment.WallThickness?.Meters ?? segment.OuterDiameter?.Meters / segment.Sdr));

    public static PipeWall ToWall(this IWallInput wall) =>
        wall is { Material: null, Roughness: null, HazenWilliamsC: null }
            ? PipeWall.Default
            : new()
            {
                Material = wall.Material,
                Roughness = wall.Roughness is { } stated ? Diameter.FromMeters(stated.Si) : null,
                HazenWilliamsC = wall.HazenWilliamsC,
            };

    /// <summary>A value that validation has shown to be there. Never a 0 in its place.</summary>
    public static T Given<T>(T? value)
        where T : struct =>
        value ?? throw new InvalidOperationException($"A needed {typeof(T).Name} passed validation without a value.");

    public static T Given<T>(T? value)
        where T : class =>
        value ?? throw new InvalidOperationException($"A needed {typeof(T).Name} passed validation without a value.");

    private static Segment ToSegment(SegmentInput segment, VolumeFlow designFlow) =>
        new()
        {
            Name = segment.Name,
            Bore = segment.ToBore(),
            Length = segment.Length ?? default,
            Rise = segment.Rise,
            Wall = segment.ToWall(),
            FrictionFactor = segment.FrictionFactor,
            Fittings = segment.Fittings ?? [],
            ExtraK = segment.ExtraK ?? 0,
            FittingsFactor = segment.FittingsFactor ?? 1,
            ReducerAngle = segment.ReducerAngle,
            Equipment = segment.Equipment?.ConvertAll(item => ToEquipment(item, designFlow)) ?? [],
        };

    private static Equipment ToEquipment(EquipmentInput item, VolumeFlow designFlow) =>
        new()
        {
            Name = item.Name,
            MinInletPressure = item.MinInletPressure?.ToPressure(),
            Loss = item switch
            {
                { PressureDrop: { } drop } => new RatedPressureDrop(
                    drop,
                    item.AtFlow ?? designFlow,
                    item.Exponent ?? 2
                ),
                { HeadLoss: { } head } => new RatedHeadLoss(head, item.AtFlow ?? designFlow, item.Exponent ?? 2),
                { Kv: { } kv } => new FlowCoefficient(kv),
                { Cv: { } cv } => FlowCoefficient.FromCv(cv),
                _ => new VelocityHeads(Given(item.K)),
            },
        };

    private static PumpSpecification ToSpecification(PumpInput pump) =>
        new()
        {
            Efficiency = pump.Efficiency,
            WaterEfficiency = pump.WaterEfficiency,
            NpshMargin = pump.NpshMargin ?? default,
            Npshr = pump.Npshr,
            Speed = pump.Speed,
            Stages = pump.Stages ?? 1,
            DoubleSuction = pump.DoubleSuction ?? false,
            Reciprocating = pump.Reciprocating is { } piston
                ? new Reciprocating(Given(piston.Type), Given(piston.LiquidFactor))
                : null,
        };
}
