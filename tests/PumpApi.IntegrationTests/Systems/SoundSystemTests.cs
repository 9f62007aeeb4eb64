namespace PumpApi.IntegrationTests.Systems;

public class SoundSystemTests
{
    /// <summary>These examples are there to show a doubt, or follow a publication that has one.</summary>
    private static readonly Dictionary<string, string[]> Doubts = new()
    {
        ["cases/cold-start"] = ["transitionFlow"],
        ["network-cases/boiler-feed"] = ["outsidePreferredRegion"],
        ["network-cases/sewage-station"] = ["outsidePreferredRegion"],
        ["cases/wet-well"] = ["outsidePreferredRegion"],
        ["sensitivity/wet-well"] = ["outsidePreferredRegion"],
        ["size/glycol-circuit"] = ["transitionFlow", "viscousDerating"],
        ["network-surge/check-valve-slam"] = ["checkValveSlam"],
        ["surge/force-main"] = ["checkValveSlam"],
        ["system-curve/sodiki"] = ["velocityHigh"],
    };

    [Theory]
    [MemberData(nameof(Examples), MemberType = typeof(Service))]
    public async Task A_sound_example_has_nothing_above_a_note(string example)
    {
        var warnings = (await Example(example).Answered()).Json["warnings"]?.AsArray() ?? [];

        Assert.Equal(
            Doubts.GetValueOrDefault(example, []),
            warnings
                .Where(warning => (string)warning["severity"] != "note")
                .Select(warning => (string)warning["code"])
                .Distinct()
        );
        Assert.All(warnings, warning => Assert.InRange(((string)warning["title"]).Split(' ').Length, 2, 7));
    }
}
