namespace PumpApi.IntegrationTests.Http;

/// <summary>A refusal points to what was meant.</summary>
public class HintTests
{
    [Fact]
    public Task A_long_radius_elbow_is_known_by_its_initials() =>
        Expect.Refusal(
            Example("size/crane").With("discharge.segments[0].fittings", new { elbow90LR = 2 }),
            "discharge.segments[0].fittings.elbow90LR",
            "elbow90LongRadius"
        );

    [Fact]
    public Task The_kinds_of_quantity_are_listed() =>
        Expect.Refusal(
            Example("size/crane").With("resultUnits", new { zzzz = "m" }),
            "resultUnits.zzzz",
            "The kinds of quantity are flow"
        );
}
