namespace PumpApi.Domain.Surge;

/// <summary>Refuses what the method of characteristics is not written for here.</summary>
internal static class SurgeScope
{
    /// <param name="liquid">What the system holds.</param>
    /// <param name="displacementPump">The path of its first displacement pump, where it has one.</param>
    public static void Require(Liquid liquid, string? displacementPump)
    {
        if (displacementPump is not null)
            throw SurgeFaults.At(
                displacementPump,
                $"A surge is computed for centrifugal pumps only: a displacement pump has no curve to run down on."
            );
        if (liquid.Rheology is not null)
            throw SurgeFaults.At(
                "fluid",
                $"A surge is computed for Newtonian liquids only: its friction has no yield stress, and its wave speed no solids or gas."
            );
    }
}
