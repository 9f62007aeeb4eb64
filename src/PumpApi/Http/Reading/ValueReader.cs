using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>Reads one value. After a fault it gives a stand-in, such as NaN, so that the field still counts as given.</summary>
internal abstract class ValueReader<T>
{
    public abstract T Read(ref Utf8JsonReader json, ReadContext context);
}
