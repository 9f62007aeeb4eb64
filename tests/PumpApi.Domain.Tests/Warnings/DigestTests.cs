namespace PumpApi.Domain.Tests.Warnings;

/// <summary>What a sheet keeps of many warnings.</summary>
public class DigestTests
{
    [Fact]
    public void A_slight_doubt_of_another_case_is_not_repeated_and_is_never_the_one_that_is_shown()
    {
        Warning[] warnings =
        [
            Doubt(2100).AsSlight().InCase("low"),
            Doubt(3000).InCase("half"),
            Doubt(3500).InCase("most"),
        ];

        var digest = Assert.Single(WarningDigest.Of(warnings));

        Assert.Equal(("half", "most"), (digest.Worst.Case, Assert.Single(digest.Others).Case));
    }

    [Fact]
    public void Warnings_of_one_code_that_say_different_things_are_all_kept()
    {
        static Warning Unused(string why) => new(WarningCode.InputNotUsed, "a", $"It is not used: {why}.");

        Assert.Equal(
            [1, 0],
            WarningDigest.Of([Unused("one"), Unused("two"), Unused("one")]).Select(digest => digest.Others.Count)
        );
    }

    [Fact]
    public void Those_past_the_cap_are_counted_with_their_kind()
    {
        var capped = new CappedWarnings();
        for (var place = 0; place < 23; place++)
            capped.Add(Doubt(2000 + place));

        var digest = Assert.Single(WarningDigest.Of(capped.ToList()));

        Assert.Equal((19, 3), (digest.Others.Count, digest.LeftOut));
    }

    private static Warning Doubt(double reynolds) => new(WarningCode.TransitionFlow, "a", $"Re is {reynolds}.");
}
