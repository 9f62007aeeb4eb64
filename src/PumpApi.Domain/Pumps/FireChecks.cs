namespace PumpApi.Domain.Pumps;

/// <summary>The limits of a fire pump, based on NFPA 20, from secondary sources.</summary>
internal static class FireChecks
{
    private static readonly Percentage MostAtChurn = Percentage.FromPercent(140);
    private static readonly Percentage LeastAtOverload = Percentage.FromPercent(65);
    private static readonly Velocity MostSuctionVelocity = Velocity.FromFeetPerSecond(15);

    /// <param name="findings">Takes them.</param>
    /// <param name="fire">The pump on its supply.</param>
    /// <param name="path">Of the pump.</param>
    /// <param name="unitFlow">One unit's share of the demand, or without one its duty. Null where it has neither.</param>
    /// <param name="runsPastItsCurve">That is why it has no duty.</param>
    public static void Add(Findings findings, FireDuty fire, string path, VolumeFlow? unitFlow, bool runsPastItsCurve)
    {
        var place = FieldPath.Of(path);
        findings.Add(OfChurn(fire, place));
        findings.Add(OfOverload(fire, place));
        findings.Add(OfDemand(fire, place, unitFlow, runsPastItsCurve));
        findings.Add(OfSuction(fire, place));
    }

    public static Check OfSuctionPipe(FieldPath pipe, Velocity atOverload)
    {
        var check = Check.AtMost(CheckKind.Velocity, pipe, atOverload, MostSuctionVelocity);
        return check.IsMissed
            ? check.With(
                WarningCode.VelocityHigh,
                $"At overload the velocity is {atOverload}, above the {MostSuctionVelocity} that a fire pump's suction pipe is held to."
            )
            : check;
    }

    private static Percentage? ShareOfRatedHead(FirePoint point, FireDuty fire) =>
        point.NetPressure?.Pascals / fire.Rated.NetPressure?.Pascals is { } share && double.IsFinite(share)
            ? Percentage.FromFraction(share)
            : null;

    private static Check OfChurn(FireDuty fire, FieldPath place)
    {
        if (ShareOfRatedHead(fire.Churn, fire) is not { } share)
            return Check.Lacking(CheckKind.FireChurn, place, "curve");

        var check = Check.AtMost(CheckKind.FireChurn, place, share, MostAtChurn);
        return check.IsMissed
            ? check.With(
                new Warning(
                    WarningCode.FireChurnHigh,
                    place.Field("curve"),
                    $"Its head at churn is {share} of its rated head, over the limit of {MostAtChurn}. Choose a flatter curve."
                )
            )
            : check;
    }

    private static Check OfOverload(FireDuty fire, FieldPath place)
    {
        if (ShareOfRatedHead(fire.Overload, fire) is not { } share)
            return Check.Lacking(CheckKind.FireOverload, place, "curve");

        var check = Check.AtLeast(CheckKind.FireOverload, place, share, LeastAtOverload);
        return check.IsMissed
            ? check.With(
                new Warning(
                    WarningCode.FireOverloadLow,
                    place.Field("curve"),
                    $"Its head at overload is {share} of its rated head, under the limit of {LeastAtOverload}. Choose a flatter curve."
                )
            )
            : check;
    }

    private static Check OfDemand(FireDuty fire, FieldPath place, VolumeFlow? unitFlow, bool runsPastItsCurve)
    {
        var (most, path) = (fire.Rating.OverloadFlow, place.Field("fire.ratedFlow"));
        if (unitFlow is not { } flow)
        {
            return runsPastItsCurve
                ? Check.WithoutFigures(
                    CheckKind.FireDemand,
                    place,
                    new Warning(
                        WarningCode.FireDemandHigh,
                        path,
                        $"It would run past the end of its curve, and so over {most}, which is 150% of its rated flow."
                    )
                )
                : Check.Lacking(CheckKind.FireDemand, place, "flow");
        }

        var check = Check.AtMost(CheckKind.FireDemand, place, flow, most);
        return check.IsMissed
            ? check.With(
                new Warning(
                    WarningCode.FireDemandHigh,
                    path,
                    $"A unit must give {flow}, over {most}, which is 150% of its rated flow. Choose a larger pump."
                )
            )
            : check;
    }

    private static Check OfSuction(FireDuty fire, FieldPath place)
    {
        var (least, path) = (fire.Rating.MinSuctionPressure, place.Field("fire.minSuctionPressure"));
        if (fire.Overload.SuctionPressure is not { } pressure)
            return Check.WithoutFigures(
                CheckKind.FireSuction,
                place,
                new Warning(
                    WarningCode.FireSuctionLow,
                    path,
                    $"Its supply cannot bring it the {fire.Overload.Flow} of overload at any pressure."
                )
            );

        var check = Check.AtLeast(CheckKind.FireSuction, place, pressure, least, PressurePoint.Resolution);
        return check.IsMissed
            ? check.With(
                new Warning(
                    WarningCode.FireSuctionLow,
                    path,
                    $"At overload the suction pressure is {pressure}, under the limit of {least}."
                )
            )
            : check;
    }
}
