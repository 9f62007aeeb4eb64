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

    /// <summary>Refuses work before it starts.</summary>
    public void Foresee(double pointSteps)
    {
        if (spent + pointSteps > Most)
            throw TooMuch();
    }

    public void Spend(int pointSteps)
    {
        cancellation.ThrowIfCancellationRequested();
        Foresee(pointSteps);
        spent += pointSteps;
    }
}
