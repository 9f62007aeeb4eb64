namespace PumpApi.Domain.Tests.Pumps;

public class DisplacementCurveTests
{
    [Theory]
    [InlineData(0, 48)]
    [InlineData(1, 47)]
    [InlineData(3, 45)]
    public void Its_first_piece_goes_on_to_no_pressure(double bar, double flow)
    {
        static DisplacementPoint At(double bar, double flow) =>
            new(PressureDifference.FromPascals(bar * 1e5), VolumeFlow.FromCubicMetersPerHour(flow));

        var unit = new RunningPump(
            Pump.OfDisplacement(new DisplacementCurve([At(2, 46), At(4, 44)])),
            PlainWater
        ).Displacement;

        Assert.Equal(flow, 3600 * unit.FlowAt(bar * 1e5), 1e-9);
        Assert.Equal([0, 2e5, 4e5], unit.Points.Select(point => point.Pressure.Pascals));
    }

    [Theory]
    [InlineData(49, 84, true)]
    [InlineData(51, 99, false)]
    [InlineData(49, 82, false)]
    public void A_curve_looks_like_one_where_its_head_halves_three_times_as_fast_as_its_flow_changes(
        double leastHead,
        double leastFlow,
        bool looksSo
    )
    {
        var curve = new PumpCurve([
            new(VolumeFlow.FromCubicMetersPerHour(leastFlow), Length.FromMeters(100)),
            new(VolumeFlow.FromCubicMetersPerHour(100), Length.FromMeters(leastHead)),
        ]);

        Assert.Equal(looksSo, DisplacementDoubts.OfASteepCurve(curve, "curve", cure: "") is not null);
    }
}
