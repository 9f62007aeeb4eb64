using System.Text.Json;
using System.Text.Json.Serialization;

namespace PumpApi.Http.Writing;

/// <summary>A small result of which a large network has very many, and which lists its own fields. As a struct, it leaves no garbage.</summary>
internal interface IRow
{
    /// <summary>False where it has a field that <see cref="AddFieldsTo"/> does not know.</summary>
    bool IsPlain { get; }

    /// <summary>As the serializer would write them. There must be at least one.</summary>
    void AddFieldsTo(ref RowText row);
}

/// <summary>
/// Writes each <see cref="IRow"/> in one piece, which spares the serializer's work for each field. It leaves to the
/// serializer any that is not plain.
/// </summary>
/// <param name="fieldByField">The same options without this converter.</param>
/// <param name="units">Null for those that the caller has chosen.</param>
internal sealed class RowConverter(JsonSerializerOptions fieldByField, ResultUnits? units) : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(IRow));

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)Activator.CreateInstance(typeof(Of<>).MakeGenericType(typeToConvert), fieldByField, units);

    private sealed class Of<T>(JsonSerializerOptions fieldByField, ResultUnits? units) : WriteOnlyConverter<T>
        where T : IRow
    {
        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            var isWritten = value.IsPlain && TryWriteInOnePiece(writer, value);
            if (!isWritten)
                JsonSerializer.Serialize(writer, value, fieldByField);
        }

        private bool TryWriteInOnePiece(Utf8JsonWriter writer, T row)
        {
            var text = new RowText(stackalloc byte[RowText.Room], units ?? Given(WrittenUnit.Chosen.Value));
            text.AddObject(row);
            if (text.HasAwkwardText)
                return false;

            writer.WriteRawValue(text.Json, skipInputValidation: true);
            return true;
        }
    }
}
