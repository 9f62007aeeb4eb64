using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PumpApi.Http.Writing;

/// <summary>Marks a list of a result that may be <see cref="Rows{T}"/>.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class RowsAttribute : Attribute;

/// <summary>The JSON of several items of a list, with the commas between them.</summary>
[JsonConverter(typeof(Converter))]
internal sealed record WrittenItems(ReadOnlyMemory<byte> Json)
{
    /// <summary>Lets each list with <see cref="RowsAttribute"/> hold these in the place of its items.</summary>
    public static void AllowIn(JsonTypeInfo type)
    {
        for (var index = 0; index < type.Properties.Count; index++)
        {
            var list = type.Properties[index];
            if (list.AttributeProvider?.IsDefined(typeof(RowsAttribute), inherit: false) is not true)
                continue;

            var standIn = type.CreateJsonPropertyInfo(typeof(IEnumerable<object>), list.Name);
            standIn.Get = result =>
                list.Get?.Invoke(result) switch
                {
                    IRows rows => rows.ForWriting(type.Options),
                    var items => items,
                };
            type.Properties[index] = standIn;
        }
    }

    private sealed class Converter : WriteOnlyConverter<WrittenItems>
    {
        public override void Write(Utf8JsonWriter writer, WrittenItems value, JsonSerializerOptions options) =>
            writer.WriteRawValue(value.Json.Span, skipInputValidation: true);
    }
}
