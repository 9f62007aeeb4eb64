using static PumpApi.IntegrationTests.Features.PumpCurves.Tables;

namespace PumpApi.IntegrationTests.Features.PumpCurves;

/// <summary>Each judgment that the reader makes from a table's numbers, from just inside and just outside.</summary>
public class ToleranceTests
{
    // 30 m are 98.43 ft and 2.942 bar.
    [Theory]
    [InlineData("ft", "98.85", "65.62", true)]
    [InlineData("ft", "99.00", "65.62", false)]
    [InlineData("bar", "3.000", "2.000", true)]
    [InlineData("bar", "3.030", "2.000", false)]
    public async Task Two_columns_are_one_figure_within_the_factors_that_people_use(
        string unit,
        string first,
        string second,
        bool areOne
    )
    {
        var answer = await Send($"Q (m3/h),Head (m),Head ({unit})\n0,30.00,{first}\n10,20.00,{second}");

        Assert.Equal(areOne ? 200 : 400, answer.Status);
    }

    [Theory]
    [InlineData("32.8,10.0\n20,,5.0\n")]
    [InlineData("32.8,10.0\n20,16.4,\n")]
    public async Task Of_two_columns_that_agree_the_fuller_is_read(string rest)
    {
        var answer = await Taken($"Q (m3/h),Head (ft),Head (m)\n0,65.6,20.0\n10,{rest}");

        Assert.Equal(3, answer.Json.At("pumps[0].curve").AsArray().Count);
        Assert.Equal(5, answer["pumps[0].curve[2].head"], 0.01);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("\n30,10,2", false)]
    public async Task A_power_is_a_motors_rating_where_it_stands_three_times(string third, bool isRead)
    {
        var answer = await Taken($"Q (m3/h),H (m),P (kW)\n10,30,2\n20,20,2{third}");

        Assert.Equal(isRead, answer.Json.At("pumps[0].curve[0]")["power"] is not null);
    }

    [Theory]
    [InlineData(1039, 1)]
    [InlineData(1041, 2)]
    public async Task Speeds_within_a_motors_slip_are_one_curve(int fastest, int pumps)
    {
        var answer = await Taken(
            $"Speed (rpm),Q (m3/h),H (m)\n1000,30,10\n1001,20,20\n{fastest},10,30\n{fastest},0,35"
        );

        Assert.Equal(pumps, answer.Json["pumps"].AsArray().Count);
    }
}
