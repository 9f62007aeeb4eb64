using PumpApi.Domain.Epanet;
using PumpApi.Domain.Epanet.Laws;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>The laws of chapter 12 of the EPANET 2.2 User Manual, in SI. Its constants are rounded, to about 0.1%.</summary>
public class FileLawTests
{
    private const double Gravity = 9.80665;
    private const double Area = Math.PI * 0.1 * 0.1 / 4;
    private const double CubicFoot = 0.028316846592;

    private static readonly FileBore Bore = new(0.1, MinorLoss: 0, CubicFoot);

    [Theory]
    [InlineData(1000, 0.064)]
    [InlineData(2000, 0.032)]
    [InlineData(2001, 0.03198)]
    [InlineData(3999, 0.04170)]
    [InlineData(100_000, 0.02234)]
    public void Darcys_factor_runs_from_laminar_flow_to_swamee_and_jain_without_a_step(double reynolds, double factor)
    {
        var velocity = reynolds * 1e-6 / 0.1;
        var law = new DarcyLaw(Bore, length: 50, roughness: 1e-4, viscosity: 1e-6);

        Near(-factor * (50 / 0.1) * velocity * velocity / (2 * Gravity), law.LossAt(-velocity * Area), 2e-3);
    }

    [Theory]
    [InlineData(1e-6, 0.03 * 500 * 0.3 / (2 * Gravity * Area))]
    [InlineData(1e-3, 128 * 1e-3 * 50 / (Gravity * Math.PI * 1e-4))]
    public void Its_typical_slope_is_a_usual_factors_or_else_poiseuilles(double viscosity, double slope) =>
        Near(slope, new DarcyLaw(Bore, 50, 1e-4, viscosity).TypicalSlope, 2e-3);

    [Fact]
    public void Hazen_williams_and_manning_lose_by_their_equations_with_the_minor_loss()
    {
        var bore = Bore with { MinorLoss = 4 };
        double Minor(double flow) => 4 * Math.Pow(flow / Area, 2) / (2 * Gravity);
        PipeLaw[] laws = [new HazenWilliamsLaw(bore, 50, 120), new ManningLaw(bore, 50, 0.012)];

        Near(
            (10.667 * 50 * Math.Pow(0.01 / 120, 1.852) / Math.Pow(0.1, 4.871)) + Minor(0.01),
            laws[0].LossAt(0.01),
            2e-3
        );
        Near(
            (10.29 * 50 * Math.Pow(0.012 * 0.01, 2) / Math.Pow(0.1, 16 / 3.0)) + Minor(0.01),
            laws[1].LossAt(0.01),
            1e-2
        );
        foreach (var law in laws)
        {
            var (friction, exponent, minor) = law.AsPowerLoss.Value;
            Near(law.LossAt(0.01), (friction * Math.Pow(0.01, exponent)) + (minor * 1e-4));
            Near(law.LossAt(0.3 * Area) / (0.3 * Area), law.TypicalSlope, 1e-6);
            Near(0.01 / Area, law.VelocityAt(-0.01)?.MetersPerSecond);
        }
    }

    [Theory]
    [InlineData(new double[] { 10 }, new double[] { 30 }, 0, 40.0002)]
    [InlineData(new double[] { 10 }, new double[] { 30 }, 20, 0)]
    [InlineData(new double[] { 0, 10, 20 }, new double[] { 50, 48, 34 }, 15, 43.25)]
    [InlineData(new double[] { 5, 10, 20 }, new double[] { 50, 48, 34 }, 15, 41)]
    [InlineData(new double[] { 5, 10, 20 }, new double[] { 50, 48, 34 }, 2, 50)]
    [InlineData(new double[] { 5, 10 }, new double[] { 0.5, 0.3 }, 15, 0.1)]
    [InlineData(new double[] { 0, 0.1, 0.2 }, new double[] { 0.5, 0.48, 0.34 }, 0.15, 0.4325)]
    public void A_curve_of_one_or_three_points_is_a_power_law_and_any_other_is_straight(
        double[] flows,
        double[] heads,
        double flow,
        double head
    ) => Assert.Equal(head, PumpHead.Through(new Polyline(flows, heads)).At(flow, out _), 1e-6);

    [Theory]
    [InlineData(new double[] { 0 }, new double[] { 30 })]
    [InlineData(new double[] { 10 }, new double[] { 0 })]
    [InlineData(new double[] { 0, 10, 20 }, new double[] { 0, -2, -9 })]
    [InlineData(new double[] { 0, 10, 20 }, new double[] { 50, 40, 45 })]
    [InlineData(new double[] { 0, 10, 11 }, new double[] { 50, 49, 40 })]
    [InlineData(new double[] { 1, 2 }, new double[] { 0, -1 })]
    [InlineData(new double[] { -1, 0 }, new double[] { 2, 1 })]
    public void Some_points_make_no_pump(double[] flows, double[] heads) =>
        Assert.Null(PumpHead.Through(new Polyline(flows, heads)));

    [Theory]
    [InlineData(new double[] { 10 }, new double[] { 30 }, 0, 10, 20)]
    [InlineData(new double[] { 4, 12 }, new double[] { 30, 20 }, 4, 8, 12)]
    [InlineData(new double[] { -4, 12 }, new double[] { 30, 20 }, 0, 6, 12)]
    public void A_curve_knows_its_range(double[] flows, double[] heads, double first, double usual, double last)
    {
        var head = PumpHead.Through(new Polyline(flows, heads));
        var model = new FilePumpModel(new FilePump("P", "a", "b", head).AtSpeed(0.5), PlainWater);

        Assert.Equal((first / 2, last / 2), model.CurveRange);
        Assert.Equal(usual / 2, model.StartFlow);
        Near(-model.LossAt(usual / 2) / (usual / 2), model.TypicalSlope);
        Assert.Equal(first == 0 ? head.At(0, out _) / 4 : null, model.GreatestHead);
        Assert.Equal((true, false), (model.IsOffCurve((first / 2) - 0.01), model.IsOffCurve(first / 2)));
    }

    [Fact]
    public void A_constant_power_levels_off_at_10_km()
    {
        var head = new ConstantPowerHead(horsepower: 10, CubicFoot);

        Near(7457 / (1000 * Gravity * 0.02), head.At(0.02, out _), 1e-3);
        Near(1e4, head.At(0, out _));
        Near(50, head.At(head.UsualFlow, out _));
    }

    [Theory]
    [InlineData(new[] { 0.5, 0.8, 0.7, 0.6 }, 2.0)]
    [InlineData(new[] { 0.5, 0.8, 0.8, 0.6 }, 2.5)]
    [InlineData(new[] { 0.5, 0.6, 0.7, 0.8 }, null)]
    [InlineData(new[] { 0.8, 0.7, 0.6, 0.5 }, null)]
    public void The_best_flow_is_at_a_peak_between_the_ends(double[] efficiencies, double? best)
    {
        var pump = new FilePump("P", "a", "b", new ConstantPowerHead(1, 1))
        {
            EfficiencyCurve = new Polyline([1, 2, 3, 4], efficiencies),
        };

        Assert.Equal(best, pump.BestFlow);
        Assert.Equal(
            1 / (0.5 * best),
            new FilePerformance(pump, 0.5, VolumeFlow.FromCubicMetersPerSecond(1), M(5), PlainWater).BepRatio
        );
    }

    /// <summary>Its minor loss is one meter at 0.01 m³/s, and so its setting of 4 m at 0.02.</summary>
    [Theory]
    [InlineData(0.01, 4)]
    [InlineData(-0.0199, 4)]
    [InlineData(0.03, 9)]
    [InlineData(-0.03, -9)]
    [InlineData(-0.02 + 0.25e-7, -2)]
    [InlineData(-0.02 + 0.5e-7, 0)]
    public void A_breaker_takes_its_setting_either_way_until_its_minor_loss_is_more(double flow, double loss)
    {
        var model = ValveOf(ValveKind.Breaker, setting: 4);

        Assert.Equal(loss, model.LossAt(flow, out var slope), 1e-4);
        Assert.Equal((model.LossAt(flow + 1e-9) - model.LossAt(flow - 1e-9)) / 2e-9, slope, 1e-3 * (1 + slope));
    }

    [Theory]
    [InlineData(0.015, 4)]
    [InlineData(-0.015, -4)]
    [InlineData(0.5e-7, 0.5)]
    [InlineData(0, 0)]
    public void A_general_valve_follows_its_curve_either_way_and_is_bridged_through_no_flow(double flow, double loss)
    {
        var model = ValveOf(ValveKind.GeneralPurpose, setting: null, new Polyline([0, 0.02], [1, 5]));

        Assert.Equal(loss, model.LossAt(flow), 1e-4);
        Near(5 / 0.02, model.TypicalSlope, 1e-6);
    }

    [Fact]
    public void A_new_setting_gives_a_valve_a_new_loss()
    {
        var model = ValveOf(ValveKind.Positional, setting: 1);
        var half = new LinkCommand(0, Closes: false, 0.5);
        Assert.Equal(1, model.LossAt(0.01), 1e-4);
        Assert.True(model.WouldChange(half));

        model.Obey(half);

        Assert.Equal(4, model.LossAt(0.01), 1e-4);
        Near(4e4 * 0.3 * Area, model.TypicalSlope, 1e-6);
        Assert.False(model.WouldChange(half));
        Near(1e12, ValveOf(ValveKind.Positional, setting: 0).LossAt(0.01), 1e-6);
    }

    [Theory]
    [InlineData(true, 10.0001, true)]
    [InlineData(true, 10.0002, false)]
    [InlineData(false, 9.9999, true)]
    [InlineData(false, 9.9998, false)]
    public void A_control_on_a_junction_fires_within_epanets_0_0005_ft(bool isBelow, double head, bool fires) =>
        Assert.Equal(fires, new JunctionControl(default, 0, isBelow, Head: 10).FiresAt(head));

    private static FileValveModel ValveOf(ValveKind kind, double? setting, Polyline curve = null)
    {
        var bore = Bore with { MinorLoss = 1e4 / Bore.VelocityHead };
        return new(
            new FileValve("V", "a", "b", kind, bore) { Setting = setting, Curve = curve },
            new Junction("a", M(0)),
            new Junction("b", M(0))
        );
    }
}
