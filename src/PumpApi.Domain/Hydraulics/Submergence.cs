namespace PumpApi.Domain.Hydraulics;

/// <summary>The depth of liquid over a suction inlet that keeps air out, based on ANSI/HI 9.8.</summary>
internal static class Submergence
{
    /// <summary>The index of the first segment that has a bore.</summary>
    public static int? InletOf(LineFlow suction)
    {
        for (var index = 0; index < suction.Segments.Count; index++)
        {
            if (suction.Segments[index].Segment.Bore is not null)
                return index;
        }

        return null;
    }

    /// <summary>Of a segment that has an entrance or a foot valve. Any other is taken to start at a nozzle.</summary>
    public static Check? CheckOf(SegmentFlow inlet, Length depth, FieldPath vessel)
    {
        if (inlet.Segment.Bore is null || !inlet.Segment.HasFittingAt(FittingPlace.Start))
            return null;

        var least = LeastOver(inlet);
        var check = Check.AtLeast(CheckKind.Submergence, vessel, depth, least);
        return check.IsMissed
            ? check.With(
                new Warning(
                    WarningCode.SubmergenceLow,
                    vessel.Field("level"),
                    $"The liquid stands {depth} over the inlet, and it takes {least} to keep a vortex from drawing air in."
                )
            )
            : check;
    }

    /// <summary>d (1 + 2.3 Fr), with Fr = v/√(g d).</summary>
    public static Length LeastOver(SegmentFlow inlet)
    {
        var bore = inlet.Segment.Bore?.Diameter.Meters
            ?? throw new ArgumentException("An inlet has a bore.", nameof(inlet));
        var froude = inlet.Friction.Velocity.MetersPerSecond / Math.Sqrt(Physics.Gravity * bore);
        return Length.FromMeters(bore * (1 + (2.3 * froude)));
    }
}
