using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace PumpApi.Http.Reading;

/// <summary>
/// The text of another program's file, which names no charset: UTF-16 with a mark, else UTF-8, else Windows-1252.
/// </summary>
internal sealed class FileText : IDisposable
{
    /// <summary>Fresh memory for each large file took a tenth of its request. Larger ones still get that.</summary>
    private static readonly ArrayPool<char> Pool = ArrayPool<char>.Create(
        maxArrayLength: 4 << 20,
        maxArraysPerBucket: 1
    );

    private readonly char[] buffer;

    public FileText(ReadOnlySpan<byte> file)
    {
        BodyEncoding.RefuseGzip(file);
        var (encoding, markLength) = EncodingOf(file);
        buffer = Pool.Rent(file.Length + 1);
        Chars = buffer.AsMemory(0, encoding.GetChars(file[markLength..], buffer));
    }

    public ReadOnlyMemory<char> Chars { get; }

    public void Dispose() => Pool.Return(buffer);

    private static (Encoding Encoding, int MarkLength) EncodingOf(ReadOnlySpan<byte> file) =>
        file switch
        {
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ when file[..Math.Min(64, file.Length)].Contains((byte)0) => throw Refusal.At(
                Faults.Root,
                "The file is not text, or is UTF-16 without a byte-order mark. Save it as text in UTF-8."
            ),
            [0xEF, 0xBB, 0xBF, .. var rest] => (UnmarkedEncodingOf(rest), 3),
            _ => (UnmarkedEncodingOf(file), 0),
        };

    private static Encoding UnmarkedEncodingOf(ReadOnlySpan<byte> text) =>
        Utf8.IsValid(text) ? Encoding.UTF8 : Given(CodePagesEncodingProvider.Instance.GetEncoding(1252));
}
