namespace PumpApi.IntegrationTests.Systems;

public class SoundSystemTests
{
    [Theory]
    [InlineData("size/crane")]
    [InlineData("npsha/boiling-vessel")]
    [InlineData("operating-point/one-pump")]
    public async Task A_sound_system_has_no_warnings(string example) =>
        Assert.Empty((await Example(example).Send()).Warnings);
}
