namespace PumpApi.Domain.Studies;

/// <summary>Follows each pump of a line through the cases, by its tag or else by its place in the list.</summary>
internal static class LinePumps
{
    public static List<PumpStudy> StudiesOf(IReadOnlyList<OperatingCase> cases, double shutOffRatio)
    {
        var pumps = cases.SelectMany(KeysOf).Distinct();
        return
        [
            .. pumps.Select(pump => new PumpStudy(
                [.. cases.Select(one => CaseOf(one, KeysOf(one).IndexOf(pump)))],
                shutOffRatio
            )
            {
                Tag = pump.Tag,
            }),
        ];
    }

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

        var suction = one.System.Suction;
        var atRest = absent.Raised(default(GaugePressure), suction.GaugeHead + suction.Line.Level);
        var present = absent with { Unit = one.Pumps.ElementAtOrDefault(index), SuctionPressure = one.SuctionPressure };
        if (one.Point is not { } point)
            return present with
            {
                Path = "pump",
                ClosedInletPressure = one.Basis.Pump.Reciprocating is null ? atRest : null,
            };

        return present with
        {
            Path = $"pumps[{index}]",
            HasCurve = true,
            GreatestHead = GreatestHeadOf(point, index),
            SuctionPressure = absent.Raised(
                one.SuctionPressure,
                HeadAhead(point, index, other => one.Pumps.ElementAtOrDefault(other)?.Head)
            ),
            ClosedInletPressure = absent.Raised(atRest, HeadAhead(point, index, other => GreatestHeadOf(point, other))),
        };
    }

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
