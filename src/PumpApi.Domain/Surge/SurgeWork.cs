namespace PumpApi.Domain.Surge;

/// <summary>Bounds the points × steps of all runs of one study, and stops them when its caller has gone.</summary>
internal sealed class SurgeWork(CancellationToken cancellation)
{
    private const double Most = 5e9;

    private double spent;

    public static SurgeInputException TooMuch() =>
        SurgeFaults.At(
            "$",
            $"It takes more than 5 billion grid points times steps. Give a shorter duration or a longer timeStep, or join short pipes to their neighbors."
        );

    public bool HasRoomFor(double pointSteps) => spent + pointSteps <= Most;

    /// <summary>Refuses work before it starts.</summary>
    /// <param name="pointSteps">The least that a run takes.</param>
    /// <param name="perSecond">What each of its seconds takes.</param>
    public void Foresee(double pointSteps, double perSecond)
    {
        if (!HasRoomFor(pointSteps))
            throw spent > 0
                ? TooMuch()
                : SurgeFaults.At(
                    "$",
                    $"It takes more than 5 billion grid points times steps. Give a duration under {Time.FromSeconds(Most / perSecond)} or a longer timeStep, or join short pipes to their neighbors."
                );
    }

    public void Spend(int pointSteps)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!HasRoomFor(pointSteps))
            throw TooMuch();

        spent += pointSteps;
    }
}
