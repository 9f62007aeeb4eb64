using System.Diagnostics.CodeAnalysis;

namespace PumpApi.Domain.Units;

/// <summary>The outcome of reading text: a value, or a message that says what is wrong and what would do.</summary>
public readonly struct Parsed<T>
    where T : struct
{
    internal Parsed(T value, string? error)
    {
        Value = value;
        Error = error;
    }

    public string? Error { get; }

    [MemberNotNullWhen(false, nameof(Error))]
    public bool Succeeded => Error is null;

    /// <exception cref="FormatException">The text could not be read.</exception>
    public T Value => Succeeded ? field : throw new FormatException(Error);

    public static implicit operator Parsed<T>(T value) => new(value, null);
}

internal static class Parsed
{
    public static Parsed<T> Failure<T>(string error)
        where T : struct => new(default, error);
}
