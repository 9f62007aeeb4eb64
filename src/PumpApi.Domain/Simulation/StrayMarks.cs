namespace PumpApi.Domain.Simulation;

/// <summary>Finds the marks of switches that no level of their tank can reach.</summary>
internal static class StrayMarks
{
    public static List<Warning> Find(RunPlan plan, Network network)
    {
        var warnings = new CappedWarnings();
        var switches = plan.Switches.ToLookup(one => one.Link);
        var tanks = plan.Tanks.ToLookup(tank => tank.Vessel);
        for (var link = 0; link < network.Links.Count && switches.Count > 0; link++)
        {
            if (
                switches[network.Links[link].Id].FirstOrDefault() is not { } marks
                || tanks[marks.Tank].FirstOrDefault() is not { } tank
            )
                continue;

            foreach (var (field, mark) in new[] { ("switch.on", marks.On), ("switch.off", marks.Off) })
            {
                if (
                    WarningOf(Network.LinkPath(link).Field(field), mark, tank.Vessel, tank.MinLevel, tank.MaxLevel) is
                    { } stray
                )
                    warnings.Add(stray.About(network.Links[link].Name));
            }
        }

        return warnings.ToList();
    }

    /// <summary>Null for a mark within the tank.</summary>
    public static Warning? WarningOf(string path, Length mark, string tank, Length least, Length most)
    {
        var isOutside =
            mark.Meters < least.Meters - ElevationWarnings.Resolution
            || mark.Meters > most.Meters + ElevationWarnings.Resolution;
        return isOutside
            ? new Warning(
                WarningCode.InputNotUsed,
                path,
                $"The mark at {mark} is never reached: tank {Spelling.Quote(tank)} goes from {least} to {most} above the datum."
            )
            : null;
    }
}
