using static PumpApi.Domain.Tests.Surge.Mains;

namespace PumpApi.Domain.Tests.Surge;

public class SurgeDoubtTests
{
    private static readonly SurgeStudy Slam = new(new ValveClosure("gate", S(0))) { Duration = S(3.9) };
    private static readonly SurgeStudy Trip = new(new PumpTrip()) { Duration = S(3) };

    // 1 m/s stops at once: 1,000 kPa on top of the 300 m, and as much under them.
    [Theory]
    [InlineData(401, 0, true)]
    [InlineData(403, 0, false)]
    [InlineData(366, 10, false)]
    [InlineData(364, 10, true)]
    public void A_pipes_rating_is_its_limit_with_the_allowance(double rating, double allowance, bool isAbove)
    {
        var study = Slam with { Limits = new SurgeLimits { Allowance = Percentage.FromPercent(allowance) } };

        var warnings = study.Run(Gravitating(300, Frictionless with { PressureRating = Column(rating) })).Warnings;

        warnings.HasOnlyIf(WarningCode.SurgeAboveLimit, isAbove);
        warnings.Lacks(WarningCode.NoPressureLimit);
    }

    // The low is 101.97 m under the level. The usual limit is −0.5 bar, or −5.1 m.
    [Theory]
    [InlineData(97, false)]
    [InlineData(96.7, true)]
    public void The_least_pressure_is_half_a_bar_under_the_atmospheres(double level, bool isBelow) =>
        Slam.Run(Gravitating(level, Frictionless)).Warnings.HasOnlyIf(WarningCode.SurgeBelowLimit, isBelow);

    // The vapor pressure is 10.13 m under the atmosphere's, and 0.05 bar are 0.51 m. So near it, the free gas cushions the low a little.
    [Theory]
    [InlineData(92.38, false)]
    [InlineData(92.15, true)]
    public void The_column_parts_within_a_twentieth_of_a_bar_of_the_vapor_pressure(double level, bool parts) =>
        Slam.Run(Gravitating(level, Frictionless)).Warnings.HasOnlyIf(WarningCode.ColumnSeparation, parts);

    [Fact]
    public void The_record_has_Joukowskys_pressure_and_the_places_and_times_of_its_extremes()
    {
        var record = Slam.Run(Gravitating(300, Frictionless));

        Near(1e6, record.JoukowskyPressure.Pascals, 1e-5);
        Near((300 * PascalsPerMeter) + 1e6, record.Highest.Pressure.Pascals, 1e-4);
        Near((300 * PascalsPerMeter) - 1e6, record.Lowest.Pressure.Pascals, 1e-4);
        Assert.InRange(record.Lowest.Time.Seconds, 2, 3.9);
        Near(2, record.ReturnTime.Seconds);
        record.Warnings.Has(WarningCode.NoPressureLimit, "limits.maxPressure", "for 1 of the pipes");
    }

    [Fact]
    public void A_search_for_a_time_ends_within_2_percent_of_the_least_that_keeps_the_limit()
    {
        var system = Gravitating(300, Frictionless);
        var study = Slam with
        {
            Limits = new SurgeLimits { MaxPressure = Column(320) },
            Duration = null,
        };
        bool Holds(double seconds) =>
            (study with { Event = new ValveClosure("gate", S(seconds)) }).Run(system).Highest.Pressure.Pascals
            <= Column(320).Pascals + 1;

        var found = (study with { Find = SurgeUnknown.Time }).Run(system).Found.Si;

        Assert.Equal((true, false), (Holds(found), Holds(found / 1.021)));
    }

    [Theory]
    [InlineData(500, 0.0)]
    [InlineData(300.01, null)]
    public void A_search_may_find_that_nothing_is_needed_or_that_nothing_will_do(double limit, double? found)
    {
        var study = Slam with
        {
            Limits = new SurgeLimits { MaxPressure = Column(limit) },
            Find = SurgeUnknown.Time,
        };

        var record = study.Run(Gravitating(300, Frictionless));

        Assert.Equal(found, record.Found?.Si);
        record.Warnings.HasOnlyIf(WarningCode.ProtectionUnreachable, found is null);
    }

    [Theory]
    [InlineData(SurgeUnknown.GasVolume)]
    [InlineData(SurgeUnknown.Inertia)]
    public void A_search_must_fit_its_event(SurgeUnknown unknown) =>
        Assert.Equal("find", FaultOf(() => (Slam with { Find = unknown }).Run(Gravitating(300, Pipe()))).Path);

    [Theory]
    [InlineData(null, true)]
    [InlineData(2.0, false)]
    public void An_estimated_inertia_and_an_assumed_curve_are_said(double? inertia, bool isEstimated)
    {
        var warnings = Trip.Run(Sized(50, [Pipe()], inertia: inertia)).Warnings;

        warnings.HasOnlyIf(WarningCode.InertiaEstimated, isEstimated);
        warnings.Has(WarningCode.CurveAssumed, "pump");
        Trip.Run(Pumped([Offer])).Warnings.Lacks(WarningCode.CurveAssumed);
    }

    // At 0.1 m³/s and 50 m, the specific speed is 60 at 3,568 rpm.
    [Theory]
    [InlineData(3550, false)]
    [InlineData(3590, true)]
    public void A_pump_is_radial_up_to_a_specific_speed_of_60(double rpm, bool isDoubted) =>
        Trip.Run(Pumped([Offer with { CurveSpeed = RotationalSpeed.FromRpm(rpm) }]))
            .Warnings.HasOnlyIf(WarningCode.PumpNotRadial, isDoubted);

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(60, false)]
    public void A_duration_that_ends_before_the_flow_does_is_too_short(double seconds, bool isTooShort) =>
        (Trip with { Duration = S(seconds) })
            .Run(Pumped([Offer with { Inertia = Inertia.FromKilogramSquareMeters(20) }]))
            .Warnings.HasOnlyIf(WarningCode.DurationTooShort, isTooShort);

    // The curve has no efficiencies, so it is rated at its duty, which is a fifth of its last flow.
    [Fact]
    public void A_pump_never_gives_the_water_more_power_than_its_shaft_gives_it()
    {
        var far = PumpOf(Interpolation.Linear, (0, 55), (360, 50), (1800, 30)) with { CurveSpeed = Offer.CurveSpeed };
        var basis = new DesignBasis { Pump = new PumpSpecification { Efficiency = Percentage.FromPercent(80) } };
        var station = PumpStation.Of([far], Arrangement.Parallel, PlainWater);
        var system = SurgeSystem.Of(new OperatingPoint(Lift(50, OnWater, Frictionless), station, basis));
        var pump = new PumpCharacteristic(system.Pumps[0], PlainWater, trips: true, new SurgeFaults());
        var torqueScale = pump.AngularSpeed / pump.RunDownTime(inertia: 1);

        ForSeeds(random =>
        {
            var (speed, flow) = (random.Between(-0.05, 1), random.Between(0, 0.6));
            var waterWatts = PascalsPerMeter * flow * pump.HeadAt(speed, flow);
            var shaftWatts = pump.TorqueShape(speed, flow) * torqueScale * speed * pump.AngularSpeed;
            Assert.True(waterWatts <= Math.Max(0, shaftWatts) * (1 + 1e-12));
        });
        Near(PascalsPerMeter * 0.5 * 30, pump.TorqueShape(1, 0.5) * torqueScale * pump.AngularSpeed);
    }

    [Fact]
    public void A_vessel_is_a_quarter_larger_than_its_greatest_gas_and_is_compared_with_none()
    {
        var study = Trip with { Protection = [new AirVessel(Volume.FromCubicMeters(2))], ComparesUnprotected = true };

        var record = study.Run(Pumped([Offer]));

        Near(
            1.25 * record.Protection[0].GreatestGasVolume.Value.CubicMeters,
            record.Protection[0].TotalVolume?.CubicMeters
        );
        Near(Trip.Run(Pumped([Offer])).Lowest.Pressure.Pascals, record.UnprotectedPipes[0].MinPressure.Pascals, 1e-2);
        Assert.Null((Trip with { ComparesUnprotected = true }).Run(Pumped([Offer])).UnprotectedPipes);
    }

    // The wave of the closure comes to the outlet after 1 s, and turns its 0.1 m³/s round until it is back after 3 s.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void What_runs_back_from_an_open_end_is_summed(bool endsInAValve)
    {
        var main = Frictionless with { Equipment = endsInAValve ? [Valve("outlet", 1e-6)] : [] };
        var system = Networked(
            [
                Tank("top", 300),
                new Junction("head", M(0)),
                Tank("out", 0) with
                {
                    IsOutlet = true,
                    Pressure = Column(200),
                },
            ],
            new PipeLink("feed", "top", "head") { Segments = [new Segment { Equipment = [Valve("gate", 100)] }] },
            Between("head", "out", main)
        );

        var warning = (Slam with { Duration = S(6) })
            .Run(system)
            .Warnings.Single(one => one.Code == WarningCode.OutfallDrawsAir);

        Near(0.2, warning.Figure, 0.01);
    }

    [Fact]
    public void A_name_that_is_not_there_or_stands_twice_is_refused()
    {
        var twice = Sized(50, [Pipe() with { Equipment = [Valve("gate", 1), Valve("gate", 1)] }]);

        Assert.Contains("Several valves", WordsOf(() => Slam.Run(twice)));
        Assert.Contains("nearest is 'gate'", WordsOf(() => new SurgeStudy(new ValveClosure("gait", S(1))).Run(twice)));
        Assert.Contains("No pump runs", WordsOf(() => Trip.Run(Gravitating(300, Pipe()))));
        Assert.Equal("event.pumps", FaultOf(() => new SurgeStudy(new PumpTrip([])).Run(twice)).Path);
        Assert.EndsWith("running pump 'P'.", WordsOf(() => new SurgeStudy(new PumpTrip(["P"])).Run(twice)));
    }

    [Fact]
    public void A_surge_needs_a_pipe_and_a_steady_flow_above_the_vapor_pressure()
    {
        Assert.Contains("0 pipes", WordsOf(() => Sized(50, [])));
        Assert.Contains("under the vapor pressure", WordsOf(() => Sized(0, [Pipe(10, 10.25), Pipe(10, -10.25)])));
        Assert.Equal(2, Sized(0, [Pipe(10, 10.1), Pipe(10, -10.1)]).Pipes.Count);
    }

    [Fact]
    public void Work_is_bounded_over_all_runs_together()
    {
        var work = new SurgeWork(CancellationToken.None);
        work.Spend(2_000_000_000);
        work.Spend(2_000_000_000);
        work.Foresee(1e9, perSecond: 1);

        Assert.Throws<SurgeInputException>(() => work.Spend(1_000_000_001));
    }

    // Korteweg's formula for a pipe anchored along its length, with a mean diameter of 20 walls.
    [Theory]
    [InlineData("commercialSteel", null, 207e9, 0.3)]
    [InlineData("plastic", Polymer.Pvc, 3e9, 0.4)]
    [InlineData("plastic", Polymer.Polyethylene, 1.1e9, 0.45)]
    [InlineData("plastic", Polymer.CrossLinkedPolyethylene, 1.1e9, 0.45)]
    public void A_walls_material_sets_the_wave_speed(string material, Polymer? polymer, double modulus, double poisson)
    {
        var segment = new Segment
        {
            Bore = Bore.OfSdr(Diameter.FromMillimeters(210), 21),
            Wall = new PipeWall { Material = Material.All.Single(one => one.Key == material), Polymer = polymer },
        };
        var water = PlainWater with { BulkModulus = Modulus.FromPascals(2.2e9) };

        var speed = WaveSpeeds.Of(segment, water, FieldPath.Root, new SurgeFaults());

        Near(Math.Sqrt(2.2e6 / (1 + (20 * (1 - (poisson * poisson)) * 2.2e9 / modulus))), speed);
    }

    // ρ c² at 20 °C: sound runs at 1,482 m/s in fresh water, and at 1,522 m/s in sea water of 1,025 kg/m³.
    [Theory]
    [InlineData("water", 998.2, 1482.3)]
    [InlineData("seawater", 1025, 1521.5)]
    public void The_bulk_modulus_is_that_of_the_speed_of_sound(string name, double density, double speed) =>
        Near(
            density * speed * speed,
            WaveSpeeds.BulkModulusOf(SubstanceParser.Parse(name).Value.Substance, Temperature.FromCelsius(20))?.Pascals,
            0.01
        );

    private static Segment Frictionless => Pipe() with { FrictionFactor = 1e-9 };

    /// <summary>A gate at the foot of a main passes 0.1 m³/s.</summary>
    private static SurgeSystem Gravitating(double level, Segment pipe) =>
        Networked(
            [Tank("top", level), Tank("out", 0)],
            Between("top", "out", pipe with { Equipment = [Valve("gate", level)] })
        );

    private static SurgeFault FaultOf(Action study) => Assert.Single(Assert.Throws<SurgeInputException>(study).Faults);

    private static string WordsOf(Action study) => Figures.Describe(FaultOf(study).Message, UnitSystem.Metric);

    [Fact]
    public void A_default_run_that_the_limit_on_work_ends_is_too_short()
    {
        var study = new SurgeStudy(new PumpTrip()) { Protection = [new AirVessel(Volume.FromCubicMeters(20))] };
        var work = new SurgeWork(default);
        var run = new SurgeRun(new Scenario(Sized(100, [Pipe()]), study), study, work);
        var forTwentySeconds = (int)(20 / run.Transient.Step * run.Transient.CostOfAStep);
        foreach (var spent in (int[])[2_000_000_000, 2_000_000_000, 1_000_000_000 - forTwentySeconds])
            work.Spend(spent);

        run.KeepHistory();
        Assert.True(run.Complete());
        Assert.Equal(20, run.Transient.Time, 0.1);
        Assert.True(run.EndedTooSoon());
    }
}
