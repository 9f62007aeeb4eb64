using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>
/// What a junction at each point of a link's profile would be warned of, once for its worst point.
/// </summary>
internal sealed class ProfileWarnings(Network network, int link, RunFlow working, LinkPressures pressures)
{
    private static readonly Length MostMismatch = Length.FromMeters(1);

    public void AddTo(Findings findings)
    {
        foreach (var (index, segment) in working.Segments.Index())
        {
            if (segment.Segment.Profile is not { } survey)
                continue;

            var path = Network.LinkPath(link).Item("segments", index);
            var (startsAtANode, endsAtANode) = (
                HasNoLength(working.Segments.Take(index)),
                HasNoLength(working.Segments.Skip(index + 1))
            );
            if (startsAtANode)
                AddForMismatch(findings, path, survey.Points[0], network.Nodes[network.Ends[link].From]);
            if (endsAtANode)
                AddForMismatch(findings, path, survey.Points[^1], network.Nodes[network.Ends[link].To]);

            var (first, last) = (
                index == 0 ? 1 : 0,
                survey.Points.Count - (index == working.Segments.Count - 1 ? 2 : 1)
            );
            AddForLowestPressure(findings, path, index, first, last);
            if (segment is { MostLifted: { } vented, HeadOfAllAirValves: { } spare })
                findings.AddIfAny(
                    new Warning(
                        WarningCode.PartlyFull,
                        path.Field("profile"),
                        $"Its air valve lets air in. The pipe beyond runs partly full, and takes up {spare} of head."
                    ).At(survey.Points[vented].Label)
                );
        }
    }

    private static bool HasNoLength(IEnumerable<SegmentFlow> segments) =>
        segments.All(segment => segment.Segment.Length.Meters == 0);

    private static void AddForMismatch(Findings findings, FieldPath path, SurveyPoint point, Node node)
    {
        var mismatch = Length.FromMeters(Math.Abs((point.Elevation - node.PressureElevation).Meters));
        var isSaidAlready = findings.Warnings.Exists(warning =>
            warning.Code == WarningCode.ProfileMismatch && warning.Path == path.Field("profile")
        );
        if (node is Junction && mismatch.Meters.Exceeds(MostMismatch.Meters) && !isSaidAlready)
            findings.Add(
                WarningCode.ProfileMismatch,
                path.Field("profile"),
                $"Its profile is {mismatch} off the junction {Spelling.Quote(node.Id)}: it has {point.Elevation} there, and the junction {node.PressureElevation}. Check that both have one datum, and that the profile runs in the link's direction."
            );
    }

    /// <summary>The two ends of the link are left to its nodes.</summary>
    private void AddForLowestPressure(Findings findings, FieldPath path, int segment, int first, int last)
    {
        var stations = pressures.Heads.StationsOf(segment);
        var lowest = first;
        for (var point = first; point <= last; point++)
        {
            if (stations[point].PressureHead < stations[lowest].PressureHead)
                lowest = point;
        }

        if (first > last || double.IsNaN(stations[lowest].Head))
            return;

        var conditions = network.Conditions;
        var label = working.Segments[segment].Segment.Profile?.Points[lowest].Label;
        var pressure = conditions.PressureOf(stations[lowest].PressureHead, elevation: default);
        var absolute = ((StatedPressure)pressure).ToAbsolute(conditions.BarometricPressure);
        var boiling = Boiling.CheckOf(path, absolute, conditions.Liquid, NodeWarnings.PressureTolerance);
        findings.Add(boiling.With(boiling.Warning?.At(label)));
        if (pressure.Pascals < -NodeWarnings.PressureTolerance)
            findings.AddIfAny(
                new Warning(WarningCode.NegativePressure, path.ToString(), NodeWarnings.DescribeSiphon(pressure)).At(
                    label
                )
            );
    }
}
