namespace PumpApi.Inputs.Design;

/// <summary>The margins of the rated point.</summary>
internal sealed class MarginsInput
{
    /// <summary>Added to the design flow. Default: 0.</summary>
    [Margin]
    public Percentage? Flow { get; set; }

    /// <summary>Added to the head at that flow. Default: 0.</summary>
    [Margin]
    public Percentage? Head { get; set; }

    internal Margins ToMargins() => new(Flow ?? default, Head ?? default);
}
