namespace PumpApi.Domain.Studies;

/// <summary>Follows each pump of a line through the cases, by its tag or else by its place in the list.</summary>
internal static class LinePumps
{
    public static List<PumpStudy> StudiesOf(
        IReadOnlyList<OperatingCase> cases,
        double shutOffRatio,
        IReadOnlyList<AssumedDuty?> assumed
    )
    {
        var pumps = cases.SelectMany(KeysOf).Distinct();
        return
        [
            .. pumps.Select(pump => new PumpStudy(
                [
                    .. cases.Zip(assumed, (one, duty) =>
                        CaseOf(one, KeysOf(one).IndexOf(pump)) with
                        {
                            PowerOnAssumedCurve = duty?.AbsorbedPower,
                        }
                    ),
                ],
                shutOffRatio
            )
            {
                Tag = pump.Tag,
            }),
        ];
    }

    /// <summary>All the pumps of the line as one, which is what its piping feels.</summary>
    public static PumpStudy StationOf(IReadOnlyList<OperatingCase> cases, double shutOffRatio) =>
        new([.. cases.Select(StationIn)], shutOffRatio);

    /// <summary>Each tag, with how many before it have the same.</summary>
    private static List<(string? Tag, int Twins)> KeysOf(OperatingCase one)
    {
        List<string?> tags = one.Point is { } point
            ? [.. point.Station.Pumps.Select(running => running.Pump.Tag)]
            : [null];
        return [.. tags.Select((tag, index) => (tag, tags.Take(index).Count(earlier => earlier == tag)))];
    }

    private static PumpCase CaseOf(OperatingCase one, int index)
    {
        var absent = new PumpCase(one.Name, one.System.Conditions);
        if (index < 0)
            return absent;

        var atRest = AtRest(absent, one);
        var present = absent with
        {
            Unit = one.Pumps.ElementAtOrDefault(index),
            Assessment = one.AssessmentOf(index),
            SuctionPressure = one.SuctionPressure,
            IsDisplacement = one.HasDisplacementPumps,
            ReliefPressure = one.Pumps.ElementAtOrDefault(index)?.Relief?.ShutOffPressure,
        };
        if (one.Point is not { } point)
            return present with { Path = "pump", Paths = PumpSizing.Paths, ClosedInletPressure = atRest };

        return present with
        {
            Path = $"pumps[{index}]",
            Paths = PumpPaths.InALine($"pumps[{index}]"),
            HasCurve = true,
            GreatestHead = GreatestHeadOf(point, index),
            SuctionPressure = absent.Raised(
                one.SuctionPressure,
                HeadAhead(point, index, other => one.Pumps.ElementAtOrDefault(other)?.Head)
            ),
            ClosedInletPressure = absent.Raised(atRest, HeadAhead(point, index, other => GreatestHeadOf(point, other))),
        };
    }

    /// <summary>
    /// At the pumps' inlet while nothing flows. Null for a reciprocating pump, whose pressure then has no limit.
    /// </summary>
    private static GaugePressure? AtRest(PumpCase pump, OperatingCase one)
    {
        var suction = one.System.Suction;
        return pump.Raised(default(GaugePressure), suction.GaugeHead + suction.Line.Level);
    }

    public static PumpCase StationIn(OperatingCase one)
    {
        var station = new PumpCase(one.Name, one.System.Conditions);
        var rated = one.Rated is { } figures
            ? new RatedPoint(figures.Flow, figures.TotalHead, figures.AbsorbedPower)
            : null;
        return station with
        {
            Path = "pumps",
            Unit = one.Duty is { } duty
                ? new PumpDuty(Count: 1, duty.Flow) { Head = duty.TotalHead, Rated = rated }
                : null,
            HasCurve = one.Point is not null,
            GreatestHead = one.Point is { } point ? TopOfJointCurve(point) : null,
            ClosedInletPressure = AtRest(station, one),
            SuctionPressure = one.SuctionPressure,
            IsDisplacement = one.HasDisplacementPumps,
            ReliefPressure = GreatestReliefOf(one.Pumps),
        };
    }

    // A drive that has slowed the pumps can also run them at their given speed.
    /// <summary>Null unless each pump has a set point.</summary>
    private static GaugePressure? GreatestReliefOf(IReadOnlyList<PumpDuty> pumps)
    {
        var pressures = pumps.Select(pump => pump.Relief?.ShutOffPressure).ToList();
        return pressures.Contains(null) ? null : pressures.MaxBy(pressure => pressure?.Pascals);
    }

    private static Length? TopOfJointCurve(OperatingPoint point) =>
        point.Station.StartsAtNoFlow
            ? Length.FromMeters(Math.Max(point.Station.GreatestHead, point.StationAsGiven.GreatestHead))
            : null;

    private static Length? GreatestHeadOf(OperatingPoint point, int index) =>
        point.Station.Pumps[index].GreatestHeadBeside(point.StationAsGiven.Pumps[index]);

    /// <summary>In series, what the units ahead of an entry's last one add.</summary>
    private static Length? HeadAhead(OperatingPoint point, int index, Func<int, Length?> headOf)
    {
        Length? head = default(Length);
        for (var other = 0; other <= index && point.Station.Arrangement == Arrangement.Series; other++)
        {
            var units = point.Station.Pumps[other].Pump.Count - (other == index ? 1 : 0);
            head += units > 0 ? headOf(other) * units : default(Length);
        }

        return head;
    }
}
