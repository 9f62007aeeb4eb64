namespace PumpApi.Domain.Tests.Duties;

public class SelectionTests
{
    private static readonly PipingSystem Level = Parabola(20, 0);

    [Theory]
    [InlineData(39.9, Objection.FlowTooLow)]
    [InlineData(40, null)]
    [InlineData(50, null)]
    [InlineData(50.1, Objection.FlowTooHigh)]
    public void A_pump_may_deliver_from_the_design_flow_to_a_quarter_more(double flow, Objection? objection) =>
        Assert.Equal(objection is { } one ? [one] : [], Judge(Delivering(flow), new() { DesignFlow = Q(40) }));

    [Fact]
    public void Each_reason_against_a_pump_is_named()
    {
        var thirsty = new PumpCurve([new(Q(0), M(40)) { Npshr = M(11) }, new(Q(80), M(0)) { Npshr = M(11) }]);

        Assert.Equal([Objection.BelowSystem], Judge(PumpOf(Interpolation.Linear, (0, 19), (40, 10))));
        Assert.Equal([Objection.BeyondCurve], Judge(PumpOf(Interpolation.Linear, (0, 40), (40, 30))));
        Assert.Equal([Objection.NpshInsufficient], Judge(new Pump(thirsty)));
        Assert.Equal([Objection.BelowMinimumFlow], Judge(Delivering(40) with { MinFlow = Q(41) }));
        Assert.Equal([Objection.CannotStart], Judge(PumpOf(Interpolation.Linear, (0, 19), (20, 25), (60, 15))));
    }

    [Theory]
    [InlineData(RankBy.BestEfficiencyPoint, new[] { 3, 2, 4, 1, 0 })]
    [InlineData(RankBy.Energy, new[] { 4, 2, 3, 1, 0 })]
    public void The_suitable_come_first_by_their_figure_and_then_those_without_one(RankBy rankBy, int[] order)
    {
        Pump[] pumps =
        [
            Peaking(40, 90) with
            {
                MinFlow = Q(70),
            },
            Delivering(40),
            Peaking(48, 70),
            Peaking(38, 50),
            Peaking(30, 85),
        ];

        var ranked = new PumpSelection { RankBy = rankBy }.Rank(Level, pumps, new DesignBasis());

        Assert.Equal(order, ranked.Select(candidate => candidate.Index));
    }

    private static IReadOnlyList<Objection> Judge(Pump pump, PumpSelection selection = null) =>
        (selection ?? new()).Rank(Level, [pump], new DesignBasis())[0].Objections;

    private static Pump Delivering(double flow) => PumpOf(Interpolation.Linear, (0, 40), (2 * flow, 0));

    /// <summary>It delivers 40 m³/h.</summary>
    private static Pump Peaking(double bestFlow, double percent)
    {
        CurvePoint At(double flow, double efficiency) =>
            new(Q(flow), M(40 - (flow / 2))) { Efficiency = Percentage.FromPercent(efficiency) };
        return new Pump(new PumpCurve([At(0, 0), At(bestFlow, percent), At(78, 30)], Interpolation.Linear));
    }
}
