namespace PumpApi.Domain.Warnings;

/// <summary>What a check compares.</summary>
public enum CheckKind
{
    Npsh,
    Boiling,
    PressureRating,
    Motor,
    Velocity,
    LeastVelocity,
    MinimumFlow,
    PreferredRegion,
    Choking,
    Requirement,
    Starts,
    LeastPressure,
    Slam,
    ValveOpening,
    Submergence,
    DesignFlow,
    TemperatureRise,
    Intake,
    TestedFlow,
    FireChurn,
    FireOverload,
    FireDemand,
    FireSuction,
    Relief,
    Pulsation,
}

public static class CheckKinds
{
    /// <summary>A few plain words.</summary>
    public static string TitleOf(CheckKind kind) =>
        kind switch
        {
            CheckKind.Npsh => "NPSH",
            CheckKind.Boiling => "Boiling",
            CheckKind.PressureRating => "Pipe rating",
            CheckKind.Motor => "Motor",
            CheckKind.Velocity => "Greatest velocity",
            CheckKind.LeastVelocity => "Least velocity",
            CheckKind.MinimumFlow => "Minimum flow",
            CheckKind.PreferredRegion => "Preferred region",
            CheckKind.Choking => "Choking",
            CheckKind.Requirement => "Requirements",
            CheckKind.Starts => "Starts an hour",
            CheckKind.LeastPressure => "Least pressure",
            CheckKind.Slam => "Check valve slam",
            CheckKind.ValveOpening => "Valve opening",
            CheckKind.Submergence => "Submergence",
            CheckKind.DesignFlow => "Design flow",
            CheckKind.TemperatureRise => "Temperature rise",
            CheckKind.Intake => "Intake under the level",
            CheckKind.TestedFlow => "Source's tested flow",
            CheckKind.FireChurn => "Fire pump at churn",
            CheckKind.FireOverload => "Fire pump at overload",
            CheckKind.FireDemand => "Fire demand",
            CheckKind.FireSuction => "Fire suction pressure",
            CheckKind.Relief => "Relief valve",
            CheckKind.Pulsation => "Pulsation",
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
