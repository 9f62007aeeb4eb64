namespace PumpApi.Http.OpenApi;

/// <summary>The request that each unread item of this list is.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class HoldsAttribute(Type request) : Attribute
{
    public Type Request => request;
}

/// <summary>This result may come with only the fields of its summary, so its schema requires no others.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class SummarizedAttribute(Type summary) : Attribute
{
    public Type Summary => summary;
}
