namespace PumpApi.Domain.Simulation;

/// <summary>What the record of a run needs to know of a network's plan, or of a file.</summary>
/// <param name="Tanks">In the order of their levels.</param>
/// <param name="PumpAt">By the index of its link.</param>
internal sealed record RunSetup(IReadOnlyList<TankSetup> Tanks, Func<int, PumpSetup> PumpAt)
{
    /// <summary>It turns a shaft's power into the input.</summary>
    public required Drive Drive { get; init; }
}

internal sealed record TankSetup(int Node, double StartLevel, Length MinLevel, Length MaxLevel)
{
    public IReadOnlyList<Length> Marks { get; init; } = [];

    /// <summary>In meters: the lowest at which a switch starts to fill it.</summary>
    public double? LowestFillingMark { get; init; }

    /// <summary>Of a pressure tank, whose levels here are the shares of it that are full.</summary>
    public Bladder? Bladder { get; init; }
}

/// <param name="PriceAt">Of a kWh, so many seconds after the start.</param>
/// <param name="Runs">In the present solution.</param>
internal sealed record PumpSetup(Func<double, double?> PriceAt, Func<bool> Runs)
{
    public double MaxStartsPerHour { get; init; } = RunPlan.UsualMaxStartsPerHour;

    public SwitchSetup? Switch { get; init; }

    /// <summary>Where it is staged.</summary>
    public int? InstalledUnits { get; init; }

    /// <summary>Whether it is staged, and its switch rules in the present solution.</summary>
    public Func<bool> IsAsleep { get; init; } = static () => false;
}

/// <summary>A pump's level switch.</summary>
/// <param name="Tank">The index of the tank that it watches.</param>
/// <param name="Fills">Else the pump empties that tank.</param>
/// <param name="BetweenMarks">What the tank holds from one mark to the other.</param>
/// <param name="Pumps">How many take turns on it.</param>
internal sealed record SwitchSetup(int Tank, bool Fills, Volume BetweenMarks, int Pumps)
{
    /// <summary>Of a pressure tank.</summary>
    public Volume? TankVolume { get; init; }
}
