using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>Reads and validates a request, and gathers all its faults. System.Text.Json's own binding stops at the first.</summary>
internal sealed class RequestReader<T>(IValidator<T>? validator)
    where T : class, new()
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private readonly ObjectReader<T> reader = new();

    public T Require(ReadOnlyMemory<byte> json) =>
        TryRead(json, out var request, out var faults) ? request : throw Refusal.Of(faults);

    public bool TryRead(
        ReadOnlyMemory<byte> json,
        [NotNullWhen(true)] out T? request,
        [NotNullWhen(false)] out Faults? faults
    )
    {
        var context = new ReadContext(json, UnitSystem.Metric);
        try
        {
            request = Read(context);
            // The units may stand after the numbers that they govern.
            if (request is UnitsRequest { UnitSystem: var units } && units != context.Units)
                request = Read(context = new ReadContext(json, units));
        }
        catch (JsonException error)
        {
            (request, faults) = (null, Faults.At(Faults.Root, Explain(error, json.Span)));
            return false;
        }

        faults = Validate(request, context.Faults);
        if (request is UnitsRequest && faults is not null && faults.Covers("units"))
            faults = faults.SharedWith(
                FaultsIn(json, context.Units == UnitSystem.Metric ? UnitSystem.Us : UnitSystem.Metric)
            );
        return faults is null;
    }

    /// <summary>Where the units are not known, a number is at fault only if it is so in both systems.</summary>
    private Faults? FaultsIn(ReadOnlyMemory<byte> json, UnitSystem units)
    {
        var context = new ReadContext(json, units);
        return Validate(Read(context), context.Faults);
    }

    private Faults? Validate(T request, Faults? unread)
    {
        if (validator is null || unread?.ByPath.ContainsKey(Faults.Root) is true)
            return unread;
        var result = validator.Validate(
            new ValidationContext<T>(request) { RootContextData = { [Rules.RequestKey] = request } }
        );
        if (result.IsValid)
            return unread;

        // A field that could not be read is not also reported as missing.
        var found = result
            .Errors.Select(failure => (Path: Rules.PathOf(failure), failure.ErrorMessage))
            .Where(fault => unread?.Covers(fault.Path) is not true)
            .ToList();
        var faults = unread ?? new Faults();
        found.ForEach(fault => faults.Add(fault.Path, fault.ErrorMessage));
        return faults;
    }

    private static string Explain(JsonException error, ReadOnlySpan<byte> json)
    {
        if (Ascii.Trim(json) is var content && json[content].IsEmpty)
            return "The body is empty. Send a JSON object.";
        for (var line = 0; line < error.LineNumber; line++)
            json = json[(json.IndexOf((byte)'\n') + 1)..];
        var column = Encoding.UTF8.GetCharCount(json[..(int)Math.Min(json.Length, error.BytePositionInLine ?? 0)]) + 1;
        return $"The body is not valid JSON at line {error.LineNumber + 1}, column {column}: {Spelling.Shorten(error.Message.Split(" LineNumber:")[0], 200)}";
    }

    private T Read(ReadContext context)
    {
        var json = new Utf8JsonReader(context.Source.Span, Lenient);
        json.Read();
        var request = reader.Read(ref json, context);
        // Throws where anything follows the object.
        json.Read();
        return request;
    }
}
