using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>
/// Reads and validates a request, and gathers all its faults. System.Text.Json's own binding stops at the first.
/// </summary>
internal sealed class RequestReader<T>(IValidator<T>? validator)
    where T : class, new()
{
    private static readonly bool StatesALiquid = typeof(T).IsAssignableTo(typeof(IStatesALiquid));

    private readonly ObjectReader<T> reader = new();

    public T Require(IQueryCollection query, string? passingOver = null) =>
        Require(QueryJson.From(query, typeof(T), passingOver));

    public T Require(ReadOnlyMemory<byte> json, Action<T>? complete = null) =>
        TryRead(json, out var request, out var faults, complete) ? request : throw Refusal.Of(faults);

    /// <summary>
    /// Where it is given, complete sets what the request takes from outside its body, before it is validated.
    /// </summary>
    public bool TryRead(
        ReadOnlyMemory<byte> json,
        [NotNullWhen(true)] out T? request,
        [NotNullWhen(false)] out Faults? faults,
        Action<T>? complete = null
    )
    {
        var context = ContextOf(json, ResultUnits.Of(UnitSystem.Metric));
        try
        {
            request = Read(context, complete);
        }
        catch (JsonException error)
        {
            request = null;
            faults = Faults.At(Faults.Root, JsonSyntax.Explain(error, json.Span));
            return false;
        }

        // The units may stand after the numbers that they govern.
        if (request is ApiRequest stated && stated.AnswerUnits != context.Units)
        {
            context = ContextOf(json, stated.AnswerUnits);
            request = Read(context, complete);
        }

        if (context.NeedsDensity && (request as IStatesALiquid)?.FindDensity(context.Faults) is { } density)
        {
            context = ContextOf(json, context.Units, density);
            request = Read(context, complete);
        }

        faults = Validate(request, context);
        var unitsAreUnknown = request is ApiRequest && faults is not null && faults.Covers("units");
        if (unitsAreUnknown)
            faults = faults?.SharedWith(FaultsInOtherSystem(context, complete));
        return faults is null;
    }

    private static ReadContext ContextOf(ReadOnlyMemory<byte> json, ResultUnits units, Density? density = null) =>
        new(json, units) { MayKnowLiquid = StatesALiquid, Density = density };

    /// <summary>Where the units are not known, a number is at fault only if it is so in both systems.</summary>
    private Faults? FaultsInOtherSystem(ReadContext tried, Action<T>? complete)
    {
        var other = tried.System == UnitSystem.Metric ? UnitSystem.Us : UnitSystem.Metric;
        var context = ContextOf(tried.Source, ResultUnits.Of(other), tried.Density);
        return Validate(Read(context, complete), context);
    }

    private Faults? Validate(T request, ReadContext context)
    {
        var unread = context.Faults;
        if (validator is null || unread?.ByPath.ContainsKey(Faults.Root) is true)
            return unread;

        var result = validator.Validate(ValidationRun.ContextFor(request));

        if (result.IsValid)
            return unread;

        // A field that could not be read is not also reported as missing.
        var further = result.Errors.FindAll(failure => unread?.Covers(Rules.PathOf(failure.PropertyName)) is not true);
        var faults = unread ?? new Faults();
        foreach (var failure in further.TakeWhile(_ => !faults.IsFull))
            faults.Add(Rules.PathOf(failure.PropertyName), Rules.MessageOf(failure, context.Units));
        return faults;
    }

    private T Read(ReadContext context, Action<T>? complete)
    {
        var json = new Utf8JsonReader(context.Source.Span, JsonSyntax.OptionsFor(context.Source.Span));
        json.Read();
        var request = reader.Read(ref json, context);
        // Throws where anything follows the object.
        json.Read();
        (request as IStatesALiquid)?.FindTemperature();
        complete?.Invoke(request);
        return request;
    }
}
