using System.Diagnostics.CodeAnalysis;

namespace PumpApi.Domain.Epanet.Reading;

/// <summary>The ids of one kind of thing in a file. They keep their letter case.</summary>
internal sealed class IdTable<T>(string kind, int room = 0)
{
    /// <summary>To find the nearest id takes a pass over them all.</summary>
    private const int MostIdsToSearch = 5000;

    private readonly Dictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> byId = new Dictionary<string, T>(
        room
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    public Dictionary<string, T> All => byId.Dictionary;

    public bool TryGet(ReadOnlySpan<char> id, [MaybeNullWhen(false)] out T found) => byId.TryGetValue(id, out found);

    /// <summary>Reports an id that stands twice.</summary>
    public bool TryAdd(LineReader line, string id, T value)
    {
        if (All.TryAdd(id, value))
            return true;
        line.Fail($"An earlier {kind} has the id {line.Quoted(0)}. Give each its own.");
        return false;
    }

    /// <summary>Reports an id that is missing or unknown.</summary>
    public bool TryFind(LineReader line, int token, [MaybeNullWhen(false)] out T found)
    {
        if (TryGet(line[token], out found))
            return true;

        RefuseUnknown(line, token);
        return false;
    }

    /// <summary>The same, with the text of the id that this table keeps.</summary>
    public bool TryFind(
        LineReader line,
        int token,
        [NotNullWhen(true)] out string? id,
        [MaybeNullWhen(false)] out T found
    )
    {
        if (byId.TryGetValue(line[token], out id, out found))
            return true;

        RefuseUnknown(line, token);
        return false;
    }

    private void RefuseUnknown(LineReader line, int token)
    {
        var canSuggest = token < line.Count && All.Count is > 0 and <= MostIdsToSearch;
        var hint = canSuggest ? $", such as {Spelling.Quote(Spelling.Nearest(line[token].ToString(), All.Keys))}" : "";
        line.Refuse(token, kind, $"the id of a {kind} in this file{hint}");
    }
}
