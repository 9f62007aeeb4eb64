namespace PumpApi.Inputs.Surges;

internal enum SurgeTable
{
    Envelope,
    History,
}

internal sealed class SurgeQuery
{
    /// <summary>What a CSV has a row of: a point of the envelope, or a time of the history. Default: envelope.</summary>
    public SurgeTable? Table { get; set; }
}
