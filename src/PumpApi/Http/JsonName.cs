using System.Text.Json;

namespace PumpApi.Http;

internal static class JsonName
{
    /// <summary>A keyword or a field as requests and results spell it.</summary>
    public static string Of(object name) => JsonNamingPolicy.CamelCase.ConvertName($"{name}");
}
