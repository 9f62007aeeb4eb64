using System.Numerics;
using System.Runtime.InteropServices;

namespace PumpApi.Domain.Warnings;

/// <summary>
/// A set of places in the input. Neighbors in a list share one word of bits, because a network may have 300,000
/// of them.
/// </summary>
internal sealed class PlaceSet
{
    private const int PlacesOfAWord = 64;

    // Most sets have one word, and then need no dictionary.
    private (FieldPath Key, ulong Bits) first;
    private Dictionary<FieldPath, ulong>? others;

    public int Count => CountOutside(other: null);

    public void Add(FieldPath place) => Add(KeyOf(place), BitOf(place));

    public bool Contains(FieldPath place) => (WordOf(KeyOf(place)) & BitOf(place)) != 0;

    public void Add(PlaceSet other)
    {
        if (other.first.Bits != 0)
            Add(other.first.Key, other.first.Bits);

        if (other.others is null)
            return;

        foreach (var (key, bits) in other.others)
            Add(key, bits);
    }

    /// <summary>How many of these places the other set lacks.</summary>
    public int CountOutside(PlaceSet? other)
    {
        var count = BitOperations.PopCount(first.Bits & ~(other?.WordOf(first.Key) ?? 0));
        if (others is null)
            return count;

        foreach (var (key, bits) in others)
            count += BitOperations.PopCount(bits & ~(other?.WordOf(key) ?? 0));

        return count;
    }

    public void Clear()
    {
        first.Bits = 0;
        others?.Clear();
    }

    private static FieldPath KeyOf(FieldPath place) => place.WithIndex(place.Index / PlacesOfAWord);

    private static ulong BitOf(FieldPath place) => 1UL << (place.Index % PlacesOfAWord);

    private ulong WordOf(FieldPath key) => first.Key == key ? first.Bits : others?.GetValueOrDefault(key) ?? 0;

    private void Add(FieldPath key, ulong bits)
    {
        if (first.Bits == 0)
            first = (key, bits);
        else if (first.Key == key)
            first.Bits |= bits;
        else
            CollectionsMarshal.GetValueRefOrAddDefault(others ??= [], key, out _) |= bits;
    }
}
