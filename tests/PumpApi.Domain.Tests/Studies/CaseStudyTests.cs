using PumpApi.Domain.Studies;

namespace PumpApi.Domain.Tests.Studies;

public class CaseStudyTests
{
    private static readonly DesignBasis Basis = new()
    {
        Pump = new PumpSpecification { Efficiency = Percentage.FromPercent(50) },
    };

    [Fact]
    public void The_extremes_come_from_their_cases_and_the_first_wins_a_tie()
    {
        var study = new CaseStudy([Sized("a", 10, 20), Sized("b", 30, 20), Sized("c", 10, 40)]);

        Assert.Equal(("c", "a", "b"), (study.MaxFlow.Case.Name, study.MinFlow.Case.Name, study.MaxTotalHead.Case.Name));
        Near(30 + 4, study.MaxTotalHead.Value.Meters);
        Near(1.25 * 34 * 9806.65, study.ShutOff.Pressure.Pascals);
        Assert.Equal(("a", true), (study.ShutOff.Case.Name, study.ShutOff.IsEstimated));
    }

    [Fact]
    public void A_slowed_pump_shuts_off_at_its_given_speed_even_in_a_case_without_a_duty()
    {
        var pump = PumpOf(Interpolation.Quadratic, (0, 50), (40, 42), (80, 18));
        var slowed = new OperatingCase(
            "slow",
            Run(Parabola(8, 0.01), [pump], adjustment: new Adjustment(AdjustBy.Speed, Q(40)))
        );
        var study = new CaseStudy([new OperatingCase("high", Run(Parabola(60, 0.01), [pump])), slowed]);

        Near(50, new CaseStudy([slowed]).ShutOff.Head.Meters);
        Assert.Equal(("high", "slow"), (study.ShutOff.Case.Name, study.MaxTotalHead.Case.Name));
    }

    [Fact]
    public void A_curve_that_starts_above_zero_flow_has_no_shut_off() =>
        Assert.Null(
            new CaseStudy([
                new OperatingCase("a", Run(Parabola(8, 0.01), [PumpOf(Interpolation.Linear, (10, 50), (80, 18))])),
            ]).ShutOff
        );

    [Fact]
    public void The_bounds_of_a_sum_are_the_sums_and_the_roots_of_squares()
    {
        static double Move(RangeEnd end, double low, double high) => new[] { 0, low, high }[(int)end];

        var head = new Sensitivity(2, ends => new DutyFigures(
            Q(1),
            M(20 + Move(ends[0], -3, 5) + Move(ends[1], 12, -4)),
            null,
            null
        )).TotalHead;

        Assert.Equal([1, 0], head.Swings.Select(swing => swing.Input));
        Assert.Equal((M(13), M(37), M(15), M(33)), (head.Least, head.Greatest, head.LikelyLeast, head.LikelyGreatest));
    }

    [Fact]
    public void No_bound_rests_on_a_run_without_a_duty()
    {
        var head = new Sensitivity(1, ends =>
            ends[0] == RangeEnd.High ? null : new DutyFigures(Q(1), M(20), null, null)
        ).TotalHead;

        Assert.Equal(
            (M(20), null, null, null),
            (head.Swings[0].AtLow, head.Swings[0].AtHigh, head.Least, head.LikelyGreatest)
        );
    }

    private static OperatingCase Sized(string name, double level, double flow) =>
        new(name, new PumpSizing(Parabola(level, 0.01), Q(flow), Basis));
}
