namespace PumpApi.Domain.Surge;

/// <summary>Refuses what the method of characteristics is not written for here.</summary>
internal static class SurgeScope
{
    public static void Require(Liquid liquid)
    {
        if (liquid.Rheology is not null)
            throw SurgeFaults.At(
                "fluid",
                $"A surge is computed for Newtonian liquids only: its friction has no yield stress, and its wave speed no solids or gas."
            );
    }
}
