using static PumpApi.Domain.Tests.Networks.Nets;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>Where nothing flows, the equations leave a head open, and a gauge would still show one.</summary>
public class IdleZoneTests
{
    [Fact]
    public void A_chain_of_check_valves_passes_on_the_highest_inlet_in_any_order_of_its_links()
    {
        Link[] links =
        [
            OneWay("c", "B", "C"),
            OneWay("a", "high", "A"),
            OneWay("b", "A", "B"),
            OneWay("d", "low", "C"),
        ];
        Node[] nodes = [Tank("high", 30), Tank("low", 10), Tap("A"), Tap("B"), Tap("C")];

        Assert.Equal([30, 10, 30, 30, 30], HeadsOf(nodes, links));
        Assert.Equal([30, 10, 30, 30, 30], HeadsOf(nodes, [.. links.Reverse()]));
    }

    [Theory]
    [InlineData(20, 20)]
    [InlineData(40, 30)]
    public void Behind_a_reducing_valve_it_stands_at_the_setting_or_at_what_there_is(double setting, double head) =>
        Assert.Equal(
            [30, head],
            HeadsOf([Tank("T", 30), Tap("A")], [Holding("T", "A", new PressureReducingValve(Column(setting)))])
        );

    [Theory]
    [InlineData(20, 30.0)]
    [InlineData(40, null)]
    public void A_sustaining_valve_fills_it_only_above_its_setting(double setting, double? head) =>
        Assert.Equal(
            head,
            HeadsOf(
                [Tank("T", 30), Tap("A"), Tap("B")],
                [Loss("a", "T", "A", 1), Holding("A", "B", new PressureSustainingValve(Column(setting)))]
            )[2]
        );

    [Fact]
    public void Behind_a_pump_it_stands_at_the_shut_off_head() =>
        Assert.Equal([5, 55], HeadsOf([Tank("S", 5), Tap("H")], [new CurvePumpLink("P", "S", "H", Parabolic)]));

    [Fact]
    public void A_main_that_nothing_feeds_drains_to_its_lowest_outlet() =>
        Assert.Equal(
            [0, 8, 8, 12, 8],
            HeadsOf(
                [Tank("S", 0), Tap("A"), Tap("B"), Outlet("high", 12), Outlet("low", 8)],
                [
                    new CurvePumpLink("P", "S", "A", Parabolic) { IsClosed = true },
                    OneWay("a", "A", "B"),
                    Loss("b", "B", "high", 1),
                    Loss("c", "low", "B", 1),
                ]
            )
        );

    [Theory]
    [InlineData(20, 20)]
    [InlineData(3, 8)]
    public void It_drains_through_a_sustaining_valve_only_down_to_the_setting(double setting, double head) =>
        Assert.Equal(
            head,
            HeadsOf([Tap("A"), Outlet("O", 8)], [Holding("A", "O", new PressureSustainingValve(Column(setting)))])[0]
        );

    [Theory]
    [InlineData(20, 8)]
    [InlineData(3, 12)]
    public void A_valve_with_a_Kv_in_a_drained_main_is_closed_where_its_ends_say_so(double setting, double beyond)
    {
        var valve = new PressureSustainingValve(Column(setting)) { WideOpen = new(50) };

        var state = Solve(
            [Tap("A"), Outlet("behind", 8), Outlet("beyond", beyond)],
            [Holding("A", "beyond", valve), Loss("a", "A", "behind", 1)]
        ).State;

        Assert.Equal((M(8), LinkStatus.Closed), (state.NodeAt(0).Head, state.LinkAt(0).Status));
    }

    private static Vessel Outlet(string id, double level) => Tank(id, level) with { IsOutlet = true };

    private static PipeLink OneWay(string id, string from, string to) =>
        Loss(id, from, to, 1) with
        {
            CheckValve = true,
        };

    private static PipeLink Holding(string from, string to, Valve valve) => new("valve", from, to) { Valve = valve };

    private static double?[] HeadsOf(Node[] nodes, Link[] links)
    {
        var state = Solve(nodes, links).State;
        return
        [
            .. nodes.Select(
                (_, index) => state.NodeAt(index).Head is { } head ? Math.Round(head.Meters, 5) : (double?)null
            ),
        ];
    }
}
