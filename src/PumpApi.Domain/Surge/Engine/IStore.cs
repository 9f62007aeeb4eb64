namespace PumpApi.Domain.Surge.Engine;

/// <summary>An air vessel or a tank in a run, which takes liquid and gives it back.</summary>
internal interface IStore
{
    /// <summary>In m³, from any origin. It grows as liquid leaves.</summary>
    double Room { get; }

    double LeastRoom { get; }

    double GreatestRoom { get; }

    /// <summary>The volume for each meter of head, at the start.</summary>
    double Compliance { get; }

    /// <summary>The time at which it first had no liquid left to give.</summary>
    double? EmptiedAt { get; }
}
