using PumpApi.Features.PumpCurves.Tables;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>One table of a sheet: a header and the rows under it.</summary>
/// <param name="Sheet">That it stands in.</param>
/// <param name="Header">Its main row first, then those under it. Empty where the numbers have none.</param>
/// <param name="Body">Up to the next header.</param>
internal sealed record Block(Table Sheet, List<Row> Header, List<Row> Body)
{
    /// <summary>The row just over the header, which may name groups of its columns.</summary>
    public Row? Upper { get; init; }

    /// <summary>The comments, and the rows that declare units, between the numbers before this table and its own.</summary>
    public List<Row> Comments { get; init; } = [];

    /// <summary>Whether its header names a flow and a head.</summary>
    public bool IsACurve { get; init; }

    public Row First => Header.Count > 0 ? Header[0] : Body[0];
}
