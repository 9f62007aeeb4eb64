namespace PumpApi.Inputs.Segments;

internal static class FlowCoefficients
{
    /// <summary>From whichever of a Kv and a Cv is given.</summary>
    public static FlowCoefficient? Of(double? kv, double? cv)
    {
        if (kv is { } metric)
            return new FlowCoefficient(metric);
        return cv is { } us ? FlowCoefficient.FromCv(us) : null;
    }
}
