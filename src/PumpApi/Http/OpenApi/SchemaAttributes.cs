namespace PumpApi.Http.OpenApi;

/// <summary>This result may come with only the fields of its summary, so its schema requires no others.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class SummarizedAttribute(Type summary) : Attribute
{
    public Type Summary => summary;
}
