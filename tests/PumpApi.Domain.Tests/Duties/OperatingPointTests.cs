namespace PumpApi.Domain.Tests.Duties;

public class OperatingPointTests
{
    /// <summary>H = 50 − 0.002 Q².</summary>
    private static readonly Pump Falling = PumpOf(Interpolation.Quadratic, (0, 50), (60, 42.8), (120, 21.2));

    /// <summary>H = 40 + 0.2 Q − 0.004 Q².</summary>
    private static readonly Pump Drooping = PumpOf(Interpolation.Quadratic, (0, 40), (40, 41.6), (80, 30.4));

    [Fact]
    public void Pchip_matches_SciPy()
    {
        var curve = PumpOf(Interpolation.Pchip, (0, 40), (10, 43), (35, 43), (50, 38), (60, 37), (100, 12)).Curve;
        Assert.All(Reference("pchip.csv"), row => Near(row[1], curve.HeadAt(Q(row[0]))?.Meters));
        Assert.Null(curve.HeadAt(Q(101)));
    }

    [Fact]
    public void Duties_match_EPANET() => Assert.All(Reference("epanet.csv"), row =>
        {
            var main = new Segment
            {
                Bore = Mm(100),
                Length = M(500),
                ExtraK = 5,
                Wall = new PipeWall { HazenWilliamsC = 120 },
            };
            var pump = PumpOf(Interpolation.Linear, (0, 70), (20, 68), (40, 63), (60, 55), (80, 44), (100, 30)) with
            {
                SpeedRatio = row[1],
                Count = (int)row[2],
            };
            var duty = Run(
                Lift(row[0], new Conditions(PlainWater) { FrictionMethod = FrictionMethod.HazenWilliams }, main),
                [pump]
            ).Duty;
            Near(row[3], duty.Flow.CubicMetersPerHour, 1e-4);
            Near(row[4], duty.TotalHead.Meters, 1e-4);
        });

    [Fact]
    public void Speed_parallel_and_series_follow_their_closed_forms()
    {
        Near(
            Math.Sqrt(10.5 / 0.003),
            Run(Parabola(30, 0.001), [Falling with { SpeedRatio = 0.9 }]).Duty.Flow.CubicMetersPerHour
        );
        Near(
            Math.Sqrt(20 / 0.0015),
            Run(Parabola(30, 0.001), [Falling with { Count = 2 }]).Duty.Flow.CubicMetersPerHour
        );
        Near(
            Math.Sqrt(40 / 0.005),
            Run(Parabola(60, 0.001), [Falling, Falling], Arrangement.Series).Duty.Flow.CubicMetersPerHour
        );
    }

    [Fact]
    public void A_drooping_curve_crosses_twice()
    {
        var point = Run(Parabola(41, 0), [Drooping]);
        Assert.Equal([false, true], point.Crossings.Select(crossing => crossing.IsStable));
        Near(25 - Math.Sqrt(375), point.Crossings[0].Flow.CubicMetersPerHour);
        Near(25 + Math.Sqrt(375), point.Duty.Flow.CubicMetersPerHour);
    }

    [Theory]
    [InlineData(51, 0.001, DutyStatus.BelowSystem)]
    [InlineData(50, 0.001, DutyStatus.BelowSystem)]
    [InlineData(5, 0.0005, DutyStatus.BeyondCurve)]
    [InlineData(21.2, 0, DutyStatus.Ok)]
    public void Says_when_there_is_no_duty(double level, double k, DutyStatus status) =>
        Assert.Equal(status, Run(Parabola(level, k), [Falling]).Status);

    [Fact]
    public void A_system_that_meets_only_a_jump_has_no_duty()
    {
        // The drooping pump cuts in at 42.5 m, and the joint flow leaps from 61.2 to 86.2 m³/h.
        var point = Run(Parabola(0, 42.5 / (75 * 75)), [Falling, Drooping]);
        Assert.Equal(DutyStatus.BeyondCurve, point.Status);
        Assert.Contains(point.FindWarnings(), warning => warning.Code == WarningCode.UnstableCurve);
    }

    [Fact]
    public void A_pump_that_passes_through_the_step_runs_at_Re_2000() =>
        ForSeeds(random =>
        {
            var point = Run(
                Lift(0, new Conditions(LiquidOf(900, 90)), new Segment { Bore = Mm(100), Length = M(100) }),
                [PumpOf(Interpolation.Linear, (0, random.Between(9.5, 13)), (100, 5))]
            );
            Near(18 * Math.PI, point.Duty.Flow.CubicMetersPerHour);
            Assert.Contains(point.FindWarnings(), warning => warning.Code == WarningCode.TransitionFlow);
        });

    [Fact]
    public void At_a_duty_the_heads_are_equal_and_a_count_equals_as_many_entries() =>
        ForSeeds(random =>
        {
            var (system, pump) = (Parabola(random.Between(20, 45), random.Between(0.001, 0.02)), AnyPump(random));
            var (counted, listed) = (Run(system, [pump with { Count = 2 }]).Duty, Run(system, [pump, pump]).Duty);
            Near(system.TotalHeadAt(counted.Flow).Meters, counted.TotalHead.Meters);
            Near(counted.Flow.CubicMetersPerHour, listed.Flow.CubicMetersPerHour, 1e-8);
            Near(counted.Units[0].Flow.CubicMetersPerHour, listed.Units[1].Flow.CubicMetersPerHour, 1e-8);
        });

    [Fact]
    public void The_speed_that_adjust_finds_gives_the_design_flow() =>
        ForSeeds(
            random =>
            {
                var (system, flow) = (
                    Parabola(random.Between(20, 45), random.Between(0.001, 0.005)),
                    random.Between(20, 80)
                );
                var pumps = Enumerable.Range(0, random.Next(1, 3)).Select(_ => AnyPump(random)).ToArray();
                var ratio = Run(system, pumps, adjustment: new Adjustment(AdjustBy.Speed, Q(flow)))
                    .Station.Pumps[0]
                    .Pump.SpeedRatio;
                Near(
                    flow,
                    Run(
                        system,
                        Array.ConvertAll(pumps, pump => pump with { SpeedRatio = ratio })
                    ).Duty.Flow.CubicMetersPerHour,
                    1e-7
                );
            },
            count: 100
        );

    private static Pump AnyPump(Random random) =>
        PumpOf(
            Interpolation.Pchip,
            (0, random.Between(60, 70)),
            (40, random.Between(50, 59)),
            (80, random.Between(30, 45)),
            (130, random.Between(1, 10))
        );
}
