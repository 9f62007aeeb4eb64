using System.Globalization;
using System.Text.RegularExpressions;

namespace PumpApi.Documents.Sheets;

/// <summary>A path in the input as an engineer would name it.</summary>
/// <param name="Owner">The line, the pump, the link or the node.</param>
/// <param name="Part">The segment and the equipment within it.</param>
/// <param name="IsNamedByItsWarnings">A warning of that owner opens with its name already.</param>
internal sealed partial record PlaceWords(string? Owner, string? Part, bool IsNamedByItsWarnings)
{
    /// <summary>Empty where the path is of the request as a whole.</summary>
    public string InFull => Joined(Owner, Part) ?? "";

    /// <summary>As far as a warning's message does not say. Empty where there is nothing to add.</summary>
    public string BesideAWarning => IsNamedByItsWarnings ? Part ?? "" : InFull;

    public static PlaceWords Of(string path, string? inCase, JudgedResponse response)
    {
        var place = Steps().Match(path);
        int? IndexOf(string group) =>
            place.Groups[group] is { Success: true } found
                ? int.Parse(found.ValueSpan, CultureInfo.InvariantCulture)
                : null;

        var (owner, index, segment, item) = (
            place.Groups["owner"].Value,
            IndexOf("index"),
            IndexOf("segment"),
            IndexOf("item")
        );
        var network = response.NetworkIn(inCase);
        return (owner, index) switch
        {
            ("suction" or "discharge", _) => InALine(owner, response.Request as LineSystemInput, segment, item),
            ("pump", _) => new("pump", Part: null, IsNamedByItsWarnings: true),
            ("pumps", { } pump) => new(
                $"pump {(response.Request as PumpedLineInput)?.Pumps?.ElementAtOrDefault(pump)?.Tag ?? $"{pump + 1}"}",
                Part: null,
                IsNamedByItsWarnings: false
            ),
            ("links", { } link) when network is not null => InALink(network.Links[link], segment, item),
            ("nodes", { } node) when network is not null => new(
                network.Nodes[node].Id,
                Part: null,
                IsNamedByItsWarnings: true
            ),
            ("line", _) => new(path, Part: null, IsNamedByItsWarnings: false),
            _ => new(Owner: null, Part: null, IsNamedByItsWarnings: false),
        };
    }

    private static PlaceWords InALine(string side, LineSystemInput? system, int? segment, int? item)
    {
        var line = side == "suction" ? system?.Suction : system?.Discharge;
        var typed = segment is { } index ? line?.Segments?.ElementAtOrDefault(index) : null;
        var equipment = item is { } number ? typed?.Equipment?.ElementAtOrDefault(number) : null;
        return new(
            $"{side} line",
            PartOf(segment, typed?.Name, item, equipment?.Name),
            IsNamedByItsWarnings: segment is null
        );
    }

    private static PlaceWords InALink(Link link, int? segment, int? item)
    {
        var segments = (link as PipeLink)?.Segments ?? [];
        var found = segment is { } index ? segments.ElementAtOrDefault(index) : null;
        var equipment = item is { } number ? found?.Equipment.ElementAtOrDefault(number) : null;
        var isTheWholeLink = segments is [{ Name: null }];
        return new(
            link.Id,
            PartOf(isTheWholeLink ? null : segment, found?.Name, item, equipment?.Name),
            IsNamedByItsWarnings: true
        );
    }

    private static string? PartOf(int? segment, string? segmentName, int? item, string? itemName) =>
        Joined(
            segment is null ? null : segmentName ?? $"segment {segment + 1}",
            item is null ? null : itemName ?? $"equipment {item + 1}"
        );

    private static string? Joined(string? outer, string? inner) =>
        outer is null || inner is null ? outer ?? inner : $"{outer}, {inner}";

    [GeneratedRegex(
        @"^(?<owner>[a-z]+)(\[(?<index>[0-9]+)\])?(\.segments\[(?<segment>[0-9]+)\])?(\.equipment\[(?<item>[0-9]+)\])?"
    )]
    private static partial Regex Steps();
}
