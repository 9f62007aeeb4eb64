using static PumpApi.Domain.Tests.Networks.Nets;

namespace PumpApi.Domain.Tests.Hydraulics;

public class ProfileTests
{
    private const double VelocityHead = 0.5 / 9.80665;

    [Fact]
    public void A_surfaces_velocity_scales_with_the_flow()
    {
        var outlet = new Line { Level = M(0), Velocity = new SurfaceVelocity(Velocity.FromMetersPerSecond(2), Q(30)) };

        Near(9 * VelocityHead, new PipingSystem(OfWater, new Line { Level = M(0) }, outlet).TotalHeadAt(Q(45)).Meters);
    }

    [Fact]
    public void Beyond_an_air_valve_the_pipe_is_at_no_pressure_until_it_runs_full()
    {
        var system = Lift(5, OfWater, Sloped(100, 20) with { AirValve = true }, Sloped(100, -10), Sloped(100, -10));

        var profile = new PressureProfile(system.At(Q(UnitFlow)));

        // Running full, the grade line falls from 6 m to 5 m over the last pipe, and meets it 4.05 / 9 of the way down.
        Assert.All([100, 150, 200, 244], place => Near(0, HeadAt(profile, place)));
        Near(5.25 - 2.5 - VelocityHead, HeadAt(profile, 275));
        Near(21, HeadAt(profile, 0));
    }

    [Fact]
    public void A_pipe_that_falls_by_less_than_its_friction_stays_full_beyond_an_air_valve()
    {
        var system = Lift(0, OfWater, Sloped(100, 20) with { AirValve = true }, Sloped(300, -1), Sloped(100, -19));

        var profile = new PressureProfile(system.At(Q(UnitFlow)));

        Near(-2, HeadAt(profile, 400));
        Near(-1, HeadAt(profile, 250));
    }

    [Fact]
    public void What_is_throttled_for_an_inlet_is_lost_behind_it_and_raises_all_before_it()
    {
        var filter = Resistance(2 / (UnitFlow * UnitFlow)) with { MinInletPressure = Column(30) };
        var system = Lift(5, OfWater, Pipe(100) with { Equipment = [filter] }, Pipe(100));

        var flow = system.At(Q(UnitFlow));
        var profile = new PressureProfile(flow);

        Near(30 + VelocityHead - 8, flow.Balance.Throttling.Meters);
        Near(31, HeadAt(profile, 0));
        Near(5.5 - VelocityHead, HeadAt(profile, 150));
        Assert.Equal(PointLocation.PumpOutlet, profile.Highest.Location);
    }

    [Theory]
    [InlineData(false, 5.5)]
    [InlineData(true, 12.5)]
    public void Spare_head_is_taken_by_the_control_valve_or_else_at_the_pump(bool hasControlValve, double halfway)
    {
        var valve = Resistance(0) with { Control = hasControlValve ? new() : null };
        var free = Lift(5, OfWater, Pipe(100) with { Equipment = [valve] }).At(Q(UnitFlow));

        var profile = new PressureProfile(new SystemFlow(free.Suction, free.Discharge.WithValveTaking(M(7))));

        Near(halfway - VelocityHead, HeadAt(profile, 50));
        Near(13, profile.Points.Single(point => point.Location == PointLocation.PumpOutlet).EnergyHead.Meters);
        Near(5, profile.Points.Single(point => point.Location == PointLocation.EquipmentOutlet).EnergyHead.Meters);
    }

    [Fact]
    public void A_control_valve_takes_over_what_was_throttled_or_vented_before_it()
    {
        var valve = Resistance(0) with { Control = new() };
        var free = Lift(
                5,
                OfWater,
                Sloped(100, 20) with
                {
                    AirValve = true,
                },
                Sloped(100, -20) with
                {
                    Equipment = [valve],
                }
            )
            .At(Q(UnitFlow));

        var adjusted = free.Discharge.WithValveTaking(M(3));

        Near(3 + 14 + VelocityHead, adjusted.Segments[1].Equipment[0].AdjustingHead?.Meters);
        Assert.Equal(M(0), adjusted.Segments[0].AirValveHead);
    }

    [Theory]
    [InlineData(0, 12 - 2 - 3)]
    [InlineData(-4, 12 - 2 - 3 - 4)]
    [InlineData(4, 12 - 2 - 3)]
    public void Filling_takes_the_crest_less_what_the_suction_and_a_vacuum_ahead_give(double ahead, double expected)
    {
        var suction = new Line { Level = M(2), Pressure = Column(3) };
        var discharge = new Line
        {
            Level = M(5),
            Pressure = Column(ahead),
            Segments = [Sloped(100, 12), Sloped(100, -7)],
        };

        var system = new PipingSystem(OfWater, suction, discharge);

        Near(expected, system.FillingHead?.Meters);
        Near(12 - 2 - 3 + ahead, system.At(Q(1)).StartupHead.Meters);
    }

    [Fact]
    public void The_least_level_is_where_NPSHa_meets_NPSHr_at_the_duty_and_at_the_rated_flow()
    {
        var line = new Line { Level = M(4), Segments = [new Segment { Equipment = [Resistance(0.01)] }] };
        var basis = new DesignBasis
        {
            Pump = new PumpSpecification { Npshr = M(3) },
            Margins = new Margins(Percentage.FromPercent(100), default),
        };
        const double Atmosphere = 99_325 / PascalsPerMeter;

        var check = new SuctionCheck(new HydraulicLine(line, Side.Suction, OfWater).At(Q(10)), basis);

        Near(3 + 1 - Atmosphere, check.MinimumLevel?.Meters);
        Near(3 + 4 - Atmosphere, check.RatedMinimumLevel?.Meters);
    }

    private static double HeadAt(PressureProfile profile, double distance) =>
        profile.At(Side.Discharge, M(distance)).Pressure.Pascals / PascalsPerMeter;
}
