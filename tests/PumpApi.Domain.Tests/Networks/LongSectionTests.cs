namespace PumpApi.Domain.Tests.Networks;

public class LongSectionTests
{
    /// <summary>At 1 m/s in 100 mm, this factor loses 1 m in every 100.</summary>
    private static Segment Pipe(double length) =>
        new()
        {
            Bore = Mm(100),
            Length = M(length),
            FrictionFactor = 0.002 * 9.80665,
            PressureRating = GaugePressure.FromBars(length / 100),
        };

    private static readonly NetworkSolution OverACrest = new Network(
        new Conditions(PlainWater),
        [
            new Vessel("well", M(0)),
            new Junction("a", M(0)),
            new Junction("crest", M(20)) { HasAirValve = true },
            new Junction("foot", M(0)),
            new Vessel("outfall", M(5)),
            new Junction("spur", M(0)),
        ],
        [
            new PipeLink("spur", "a", "spur") { Segments = [Pipe(1)] },
            new SizedPumpLink("pump", "well", "a") { Flow = Q(9 * Math.PI) },
            new PipeLink("up", "a", "crest") { Segments = [Pipe(100), Pipe(300)] },
            new PipeLink("down", "foot", "crest") { Segments = [Pipe(200)] },
            new PipeLink("last", "foot", "outfall") { Segments = [Pipe(600)] },
        ]
    ).Solve();

    [Fact]
    public void The_grade_line_lies_on_the_pipe_from_an_air_valve_until_the_pipe_runs_full()
    {
        // From the foot, at a head of 11 m, the full line rises by 2 m and the pipe by 20: they meet 11/18 of the way up.
        var section = new LongSection(OverACrest, NetworkPath.AlongTheGreatestFlow(OverACrest));
        var points = section.Points.Select(point =>
            (
                Math.Round(point.Distance.Meters, 2),
                Math.Round(point.Elevation.Meters, 2),
                Math.Round(point.Head.Value.Meters, 2)
            )
        );

        Assert.Equal(
            [(0, 0, 0), (0, 0, 24), (100, 5, 23), (400, 20, 20), (477.78, 12.22, 12.22), (600, 0, 11), (1200, 5, 5)],
            points.Distinct()
        );
        Assert.Equal(
            [1e5, 3e5, 2e5, 6e5],
            section.Points.Select(point => point.Rating?.Pascals).OfType<double>().Distinct()
        );
        Near(24 * 9806.65, section.PressureAt(section.Points[1])?.Pascals, 1e-6);
    }

    [Fact]
    public void The_grade_line_steps_down_at_equipment_whichever_way_the_link_is_drawn()
    {
        var strained = Pipe(100) with { Equipment = [Nets.Resistance(5 / Math.Pow(Nets.UnitFlow, 2))] };
        var solution = Nets.Solve(
            [Nets.Tank("T", 40), Nets.Tap("A", Nets.UnitFlow)],
            [new PipeLink("a", "A", "T") { Segments = [strained, Pipe(300)] }]
        );

        var points = new LongSection(solution, NetworkPath.From(solution, 0)).Points;

        Assert.Equal(
            [(0, 40), (300, 37), (300, 32), (400, 31)],
            points.Select(point => (point.Distance.Meters, Math.Round(point.Head.Value.Meters, 4))).Distinct()
        );
    }

    [Fact]
    public void A_path_ends_where_it_has_come_round_and_the_shortest_is_by_length_not_by_links()
    {
        var solution = Nets.Solve(
            [Nets.Tank("T", 10), Nets.Tap("A"), Nets.Tap("B"), Nets.Tap("C")],
            [
                Nets.PipeBetween("fill", "T", "A", 1),
                new SizedPumpLink("P", "A", "B") { Flow = Q(10) },
                Nets.PipeBetween("b", "C", "B", 0.3),
                Nets.PipeBetween("c", "C", "A", 0.2),
                Nets.PipeBetween("long", "B", "A", 5),
                Nets.PipeBetween("direct", "T", "C", 1.4) with
                {
                    CheckValve = true,
                    IsClosed = true,
                },
            ]
        );

        Assert.Equal([1, 2, 3], NetworkPath.AlongTheGreatestFlow(solution).Links);
        Assert.Equal([0, 3], NetworkPath.Between(solution, 0, 3).Links);
        Assert.Empty(NetworkPath.From(solution, 0).Links);
    }

    [Fact]
    public void A_path_follows_the_greatest_flow_or_is_the_shortest_between_two_nodes()
    {
        Assert.Equal([1, 2, 3, 4], NetworkPath.AlongTheGreatestFlow(OverACrest).Links);
        Assert.Equal([3, 4], NetworkPath.From(OverACrest, 2).Links);
        Assert.Equal([3, 2, 0], NetworkPath.Between(OverACrest, 3, 5).Links);
    }

    [Fact]
    public void Without_a_pump_it_starts_at_the_vessel_that_gives_most_and_avoids_closed_links()
    {
        var solution = new Network(
            new Conditions(PlainWater),
            [new Vessel("low", M(0)), new Vessel("high", M(9)), new Vessel("apart", M(0))],
            [
                new PipeLink("shut", "high", "low") { Segments = [Pipe(1)], IsClosed = true },
                new PipeLink("long", "high", "low") { Segments = [Pipe(900)] },
                new PipeLink("short", "low", "high") { Segments = [Pipe(100)] },
            ]
        ).Solve();

        Assert.Equal(
            (1, 2),
            (
                NetworkPath.AlongTheGreatestFlow(solution).Start,
                NetworkPath.AlongTheGreatestFlow(solution).Links.Single()
            )
        );
        Assert.Equal([2], NetworkPath.Between(solution, 0, 1).Links);
        Assert.Null(NetworkPath.Between(solution, 0, 2));
    }
}
