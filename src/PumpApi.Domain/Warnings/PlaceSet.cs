using System.Numerics;
using System.Runtime.InteropServices;

namespace PumpApi.Domain.Warnings;

/// <summary>A set of places in the input. Neighbors in a list share one word of bits, because a network may have 300,000 of them.</summary>
internal sealed class PlaceSet
{
    private const int PlacesOfAWord = 64;

    private readonly Dictionary<FieldPath, ulong> words = [];

    public int Count => words.Values.Sum(BitOperations.PopCount);

    public void Add(FieldPath place) => WordOf(place) |= BitOf(place);

    public bool Contains(FieldPath place) => (words.GetValueOrDefault(KeyOf(place)) & BitOf(place)) != 0;

    public void Add(PlaceSet other)
    {
        foreach (var (key, bits) in other.words)
            CollectionsMarshal.GetValueRefOrAddDefault(words, key, out _) |= bits;
    }

    /// <summary>How many of these places the other set lacks.</summary>
    public int CountOutside(PlaceSet other) =>
        words.Sum(word => BitOperations.PopCount(word.Value & ~other.words.GetValueOrDefault(word.Key)));

    public void Clear() => words.Clear();

    private static FieldPath KeyOf(FieldPath place) => place.WithIndex(place.Index / PlacesOfAWord);

    private static ulong BitOf(FieldPath place) => 1UL << (place.Index % PlacesOfAWord);

    private ref ulong WordOf(FieldPath place) =>
        ref CollectionsMarshal.GetValueRefOrAddDefault(words, KeyOf(place), out _);
}
