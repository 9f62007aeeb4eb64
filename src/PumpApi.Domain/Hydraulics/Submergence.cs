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

    /// <summary>d (1 + 2.3 Fr), with Fr = v/√(g d).</summary>
    public static Length LeastOver(SegmentFlow inlet)
    {
        var bore = inlet.Segment.Bore?.Diameter.Meters
            ?? throw new ArgumentException("An inlet has a bore.", nameof(inlet));
        var froude = inlet.Friction.Velocity.MetersPerSecond / Math.Sqrt(Physics.Gravity * bore);
        return Length.FromMeters(bore * (1 + (2.3 * froude)));
    }
}
