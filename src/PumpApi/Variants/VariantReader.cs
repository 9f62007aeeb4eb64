using System.Buffers;
using System.Text.Json;
using System.Text.Json.Nodes;
using PumpApi.Http.Writing;

namespace PumpApi.Variants;

/// <summary>
/// Makes requests from the posted one by setting fields. Each is read and validated as a request of its own.
/// </summary>
/// <param name="posted">A body that has passed its reader.</param>
/// <param name="list">Its field that holds the variations.</param>
/// <param name="reader">Of each variant.</param>
internal sealed class VariantReader<TRequest>(ReadOnlyMemory<byte> posted, string list, RequestReader<TRequest> reader)
    : IDisposable
    where TRequest : class, new()
{
    private const long MostBytes = 64 << 20;

    /// <summary>While one is read, the posted body and its index stay in memory beside it.</summary>
    private const int MostBytesOfOne = 16 << 20;
    private const int MostFaultsOfOne = 20;

    private readonly JsonDocument document = JsonDocument.Parse(posted, FieldSetter.DocumentOptions);
    private readonly ArrayBufferWriter<byte> bytes = new();
    private long spent;

    /// <summary>The further fields of the posted request that a variant leaves out.</summary>
    public IReadOnlyList<string> Dropped { get; init; } = [];

    /// <summary>Null where it has faults, each of which names its field.</summary>
    /// <param name="set">What differs from the posted request.</param>
    /// <param name="complete">Gives the variant what the posted request lends it, before it is checked.</param>
    /// <param name="faults">Each starts with its path.</param>
    /// <param name="before">An alternative's, which is applied first, so that the set may replace what it gives.</param>
    public TRequest? Make(
        IEnumerable<Assignment> set,
        Action<TRequest> complete,
        out List<string> faults,
        IEnumerable<Assignment>? before = null
    )
    {
        var body = Given(JsonObject.Create(document.RootElement, FieldSetter.NodeOptions));
        body.Remove(list);
        foreach (var field in Dropped)
            body.Remove(field);

        faults = [];
        try
        {
            Patch(body, before ?? [], faults);
            Patch(body, set, faults);
            Write(body);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            faults.Add(
                "A value has a key twice, is nested too deeply, or holds a \\u escape that is half of a character."
            );
            return null;
        }

        if (!reader.TryRead(bytes.WrittenMemory, out var request, out var found, complete))
            faults.AddRange(MessagesOf(found));
        return faults.Count == 0 ? request : null;
    }

    public static IEnumerable<string> MessagesOf(Faults? faults) =>
        faults
            ?.ByPath.SelectMany(fault => fault.Value.Select(message => $"{fault.Key}: {message}"))
            .Take(MostFaultsOfOne)
        ?? [];

    public void Dispose() => document.Dispose();

    private void Patch(JsonObject body, IEnumerable<Assignment> set, List<string> faults)
    {
        var patch = new FieldSetter(body, typeof(TRequest), Spend);
        foreach (var assignment in set.TakeWhile(_ => faults.Count < MostFaultsOfOne))
        {
            try
            {
                patch.Apply(assignment);
            }
            catch (PathException error)
            {
                faults.Add($"{Spelling.Shorten(assignment.Path, LabelReader.Longest)}: {error.Message}");
            }
        }

        patch.KeepTheFallOfFlowTests();
    }

    private void Write(JsonObject body)
    {
        bytes.ResetWrittenCount();
        using (var writer = ResponseJson.WriterTo(bytes))
            body.WriteTo(writer);
        if (bytes.WrittenCount > MostBytesOfOne)
            throw Refusal.At(
                list,
                $"Written out without blanks, one of them has more than {MostBytesOfOne >> 20} MB. Send each as a request of its own."
            );

        Spend(bytes.WrittenCount);
    }

    private void Spend(long count)
    {
        spent += count;
        if (spent > MostBytes)
            throw Refusal.At(
                list,
                $"Written out as requests of their own, they come to more than {MostBytes >> 20} MB. Split the request."
            );
    }
}
