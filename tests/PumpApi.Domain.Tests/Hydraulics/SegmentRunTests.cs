namespace PumpApi.Domain.Tests.Hydraulics;

public class SegmentRunTests
{
    [Fact]
    public void A_run_loses_as_much_either_way_and_its_slope_is_that_of_its_loss() =>
        ForSeeds(random =>
        {
            var run = new SegmentRun([random.AnySegment(), random.AnySegment()], random.AnySystem().Conditions);
            var flow = Q(Math.Pow(10, random.Between(-1, 2.5)));
            var loss = run.LossAt(flow, out var slope);
            Assert.Equal(-loss, run.LossAt(flow * -1).Total);
            Assert.Equal(loss, run.At(flow).Loss.Total);

            var rise = run.LossAt(flow * (1 + 1e-6)).Total - run.LossAt(flow * (1 - 1e-6)).Total;
            Near(rise.Meters / (2e-6 * flow.CubicMetersPerSecond), slope, 1e-5);
        });

    [Fact]
    public void At_no_flow_its_slope_is_that_of_Hagen_and_Poiseuille()
    {
        new SegmentRun([new Segment { Bore = Mm(50), Length = M(10) }], new Conditions(PlainWater)).LossAt(
            default,
            out var slope
        );
        Near(128 * 1e-6 * 10 / (9.80665 * Math.PI * Math.Pow(0.05, 4)), slope);
    }

    [Fact]
    public void Its_warnings_stand_under_its_owners_path()
    {
        var run = new SegmentRun([new Segment { Bore = Mm(50), Length = M(10) }], new Conditions(PlainWater));
        var warning = Assert.Single(
            run.At(Q(-30)).FindWarnings(FieldPath.Root.Item("links", 7), Velocity.FromMetersPerSecond(3))
        );
        Assert.Equal((WarningCode.VelocityHigh, "links[7].segments[0]"), (warning.Code, warning.Path));
    }
}
