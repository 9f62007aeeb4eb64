using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace PumpApi.Http.Reading;

/// <summary>
/// The text of another program's file. A byte-order mark tells its encoding, else its charset; without either it is
/// UTF-8 where it can be, and else Windows-1252.
/// </summary>
internal sealed class FileText : IDisposable
{
    /// <summary>Fresh memory for each large file took a tenth of its request. Larger ones still get that.</summary>
    private static readonly ArrayPool<char> Pool = ArrayPool<char>.Create(
        maxArrayLength: 4 << 20,
        maxArraysPerBucket: 1
    );

    private readonly char[] buffer;

    public FileText(ReadOnlySpan<byte> file, string? charset)
    {
        BodyEncoding.RefuseGzip(file);
        var (encoding, markLength) = EncodingOf(file, charset);
        buffer = Pool.Rent(file.Length + 4);
        Chars = buffer.AsMemory(0, encoding.GetChars(file[markLength..], buffer));
    }

    public ReadOnlyMemory<char> Chars { get; }

    public void Dispose() => Pool.Return(buffer);

    private static (Encoding Encoding, int MarkLength) EncodingOf(ReadOnlySpan<byte> file, string? charset) =>
        file switch
        {
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [0xEF, 0xBB, 0xBF, .. var rest] => (UnmarkedEncodingOf(rest, charset: null), 3),
            _ => (UnmarkedEncodingOf(file, charset), 0),
        };

    private static Encoding UnmarkedEncodingOf(ReadOnlySpan<byte> text, string? charset)
    {
        var named = charset is null ? null : EncodingNamed(charset);
        if (named is UnicodeEncoding && text is [0, not 0, ..])
            return Encoding.BigEndianUnicode;
        if (named is UnicodeEncoding or UTF32Encoding)
            return named;
        if (text[..Math.Min(64, text.Length)].Contains((byte)0))
            throw Refusal.At(
                Faults.Root,
                "The file is not text, or is UTF-16 without a byte-order mark. Save it as text in UTF-8, or send "
                    + "Content-Type: text/plain; charset=utf-16."
            );

        // Clients send these three by habit, whatever the file is in.
        var isAHabit = named is null or UTF8Encoding or ASCIIEncoding || named.CodePage == Encoding.Latin1.CodePage;
        if (!isAHabit)
            return Given(named);
        return Utf8.IsValid(text) ? Encoding.UTF8 : Given(CodePagesEncodingProvider.Instance.GetEncoding(1252));
    }

    /// <summary>Null for the words that tools use where they do not know.</summary>
    private static Encoding? EncodingNamed(string charset)
    {
        if (charset.ToUpperInvariant() is "UTF8" or "BINARY" or "UNKNOWN-8BIT")
            return null;
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(charset) ?? Encoding.GetEncoding(charset);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new Refusal(
                415,
                $"The charset {Spelling.Quote(charset)} is not known. Name one such as windows-1251, or save the file as UTF-8."
            );
        }
    }
}
