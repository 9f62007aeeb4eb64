namespace PumpApi.Domain.Tests.Pumps;

public class SettingSearchTests
{
    /// <summary>Each margin passes 0 at a setting of 3. Halving the range of 10 to 10⁻⁶ would take 24 trials.</summary>
    public static TheoryData<Func<double, double>, int> Margins =>
        new()
        {
            { setting => (2 * setting) - 6, 1 },
            { setting => (setting * setting) - 9, 8 },
            { setting => Math.Log(1 + setting) - Math.Log(4), 8 },
            { setting => setting < 3 ? -1 : 1, 24 },
            { setting => setting < 2.5 ? double.NegativeInfinity : setting - 3, 4 },
            { setting => setting < 3 ? -1e-3 : 1000, 4 * 24 },
            { setting => Math.Exp(5 * setting) - Math.Exp(15), 4 * 24 },
        };

    [Theory]
    [MemberData(nameof(Margins), DisableDiscoveryEnumeration = true)]
    public void The_setting_that_is_found_is_only_just_enough(Func<double, double> margin, int mostTrials)
    {
        var trials = 0;
        var search = new SettingSearch(
            setting =>
            {
                trials++;
                return margin(setting);
            },
            resolution: 1e-6,
            negligibleMargin: 1e-7
        );

        var found = search.Between(new Trial(0, margin(0)), new Trial(10, margin(10)));

        Assert.InRange(found, 3, 3 + 2e-6);
        Assert.InRange(trials, 1, mostTrials);
    }
}
