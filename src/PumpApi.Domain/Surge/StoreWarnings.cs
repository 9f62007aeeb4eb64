using PumpApi.Domain.Surge.Engine;

namespace PumpApi.Domain.Surge;

/// <summary>The vessels and tanks of a run that have emptied, or spilled.</summary>
internal static class StoreWarnings
{
    public static IEnumerable<Warning> OfEmptied(Transient run)
    {
        foreach (var (index, device) in run.Devices.Index())
        {
            if (device is not IStore { EmptiedAt: { } time })
                continue;

            yield return device is GasCushion vessel
                ? new Warning(
                    WarningCode.VesselEmpties,
                    $"protection[{index}].volume",
                    $"The gas fills all {Volume.FromCubicMeters(vessel.Greatest)} of the vessel after {Time.FromSeconds(time)}, so no more liquid comes. Take a larger one, or less gas."
                )
                : new Warning(
                    WarningCode.TankEmpty,
                    $"protection[{index}].minLevel",
                    $"The surge tank runs empty after {Time.FromSeconds(time)}, and air would enter. Take a wider one."
                );
        }

        foreach (var tank in run.Tanks)
        {
            if (tank.EmptiedAt is { } time)
                yield return About(
                    tank,
                    new Warning(
                        WarningCode.TankEmpty,
                        PathOf(tank),
                        $"It reaches {TankTally.DescribeEmpty(tank.Shape.Vessel.Bladder, tank.Shape.Tank.MinLevel)} after {Time.FromSeconds(time)}, while it is still drawn from."
                    )
                );
        }
    }

    /// <summary>To spill is how a tank caps a surge, so here it is only a caution.</summary>
    public static IEnumerable<Warning> OfSpilled(Transient run, double noticeable) =>
        from tank in run.Tanks
        where tank.Spilled > noticeable
        select About(
            tank,
            new Warning(
                WarningCode.TankSpills,
                PathOf(tank),
                $"It spills {Volume.FromCubicMeters(tank.Spilled)} over its top of {tank.Shape.Tank.MaxLevel}."
            )
            {
                Severity = Severity.Caution,
            }
        );

    private static string PathOf(MovingTank tank) => Network.NodePath(tank.Shape.Node).Field("tank");

    private static Warning About(MovingTank tank, Warning warning) =>
        warning.About($"Tank {Spelling.Quote(tank.Shape.Vessel.Id)}");
}
