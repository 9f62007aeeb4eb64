namespace PumpApi.Domain.Tests.Piping;

public class PipeMaterialTests
{
    [Theory]
    [InlineData("C900 DR18", "PVC")]
    [InlineData("PVC40", "PVC")]
    [InlineData("PE-SDR11", "polyethylene")]
    [InlineData("PEX", "PEX")]
    [InlineData("Type L", "copper")]
    [InlineData("40", "commercialSteel")]
    public void A_schedules_name_tells_what_it_is_made_of(string schedule, string material) =>
        Assert.Equal(material, PipeMaterials.NameOf(Schedule.Parse(schedule).Value));
}
