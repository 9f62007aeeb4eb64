namespace PumpApi.Domain.Simulation;

/// <summary>Finds the marks of switches that no level of their tank can reach.</summary>
internal static class StrayMarks
{
    public static List<Warning> Find(RunPlan plan, Network network)
    {
        var warnings = new CappedWarnings();
        var switches = plan.Switches.ToLookup(one => one.Link);
        var vessels = network.Nodes.OfType<Vessel>().ToLookup(vessel => vessel.Id);
        var tanks = plan.Tanks.ToLookup(tank => tank.Vessel);
        for (var link = 0; link < network.Links.Count && switches.Count > 0; link++)
        {
            if (
                switches[network.Links[link].Id].FirstOrDefault() is not { } marks
                || tanks[marks.Tank].FirstOrDefault() is not { } tank
            )
                continue;

            var bladder = vessels[marks.Tank].FirstOrDefault()?.Bladder;
            if (bladder is not null && network.Links[link] is CurvePumpLink { IsStaged: true, SleepFlow: null })
                warnings.Add(
                    new Warning(
                        WarningCode.InputNotUsed,
                        Network.LinkPath(link).Field("switch"),
                        $"The switch of a staged pump rules only while it sleeps. Give the pump a sleepFlow."
                    ).About(network.Links[link].Name)
                );

            foreach (var (field, mark) in new[] { ("switch.on", marks.On), ("switch.off", marks.Off) })
            {
                var path = Network.LinkPath(link).Field(field);
                if (
                    (
                        bladder is null
                            ? WarningOf(path, mark, tank.Vessel, tank.MinLevel, tank.MaxLevel)
                            : WarningOf(path, mark, tank.Vessel, bladder)
                    ) is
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

    private static Warning? WarningOf(string path, Length fill, string tank, Bladder bladder) =>
        fill.Meters < -ElevationWarnings.Resolution
            ? new Warning(
                WarningCode.InputNotUsed,
                path,
                $"The mark at {bladder.PressureAt(fill.Meters)} is never reached: tank {Spelling.Quote(tank)} is empty at its precharge of {bladder.Precharge}."
            )
            : null;
}
