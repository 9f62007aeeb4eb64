using System.Runtime.CompilerServices;

namespace PumpApi.Http.Writing;

/// <summary>The JSON of one small object, which is put together field by field. A field that is null is left out.</summary>
internal ref struct RowText(Span<byte> room, ResultUnits units)
{
    /// <summary>For a dozen numbers with their names, and two texts.</summary>
    public const int Room = 1024;

    private const int LongestText = 100;

    private readonly Span<byte> bytes = room;
    private int length;

    /// <summary>Whether a text was too long or would need an escape. The JSON is then of no use.</summary>
    public bool HasAwkwardText { get; private set; }

    public readonly ReadOnlySpan<byte> Json => bytes[..length];

    public void AddObject<T>(T row)
        where T : IRow
    {
        // Each field starts with a comma, and the brace takes the place of the first.
        var start = length;
        row.AddFieldsTo(ref this);
        bytes[start] = (byte)'{';
        Append("}"u8);
    }

    public void AddObject(ReadOnlySpan<byte> name, IRow? row)
    {
        if (row is null)
            return;

        AppendName(name);
        AddObject(row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddText(ReadOnlySpan<byte> name, string text)
    {
        AppendName(name);
        AppendQuoted(text);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddNumber(ReadOnlySpan<byte> name, double? number)
    {
        if (number is not { } value)
            return;

        AppendName(name);
        length += JsonNumber.Format(value, bytes[length..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddQuantity<T>(ReadOnlySpan<byte> name, T quantity)
        where T : struct, IQuantity => AddNumber(name, units[quantity.Kind].FromSi(quantity.Si));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddQuantity<T>(ReadOnlySpan<byte> name, T? quantity)
        where T : struct, IQuantity
    {
        if (quantity is { } known)
            AddQuantity(name, known);
    }

    private static bool NeedsAnEscape(char letter) => letter is < ' ' or > '~' or '"' or '\\';

    private void AppendQuoted(string text)
    {
        if (text.Length > LongestText)
        {
            HasAwkwardText = true;
            return;
        }

        Append("\""u8);
        var letters = bytes.Slice(length, text.Length);
        for (var index = 0; index < letters.Length; index++)
        {
            if (NeedsAnEscape(text[index]))
                HasAwkwardText = true;
            letters[index] = (byte)text[index];
        }

        length += text.Length;
        Append("\""u8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AppendName(ReadOnlySpan<byte> name)
    {
        Append(",\""u8);
        Append(name);
        Append("\":"u8);
    }

    /// <summary>Where this is inlined, a constant is copied by a single instruction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(ReadOnlySpan<byte> json)
    {
        json.CopyTo(bytes[length..]);
        length += json.Length;
    }
}
