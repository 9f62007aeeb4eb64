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

    /// <summary>
    /// Where the long section starts: a node's id, or in a line a segment's name. Default: it passes the pipes with
    /// the least to spare.
    /// </summary>
    public string? From { get; set; }

    /// <summary>Where it ends.</summary>
    public string? To { get; set; }
}
