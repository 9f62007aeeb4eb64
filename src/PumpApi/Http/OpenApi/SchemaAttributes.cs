namespace PumpApi.Http.OpenApi;

/// <summary>This result may come with only the fields of its summary, so its schema requires no others.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class SummarizedAttribute(Type summary) : Attribute
{
    public Type Summary => summary;
}

/// <summary>
/// This field holds one of two results. Its schema has the fields of both, which client generators can read.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EitherAttribute(string name, params Type[] results) : Attribute
{
    public string Name => name;

    public IReadOnlyList<Type> Results => results;
}

/// <summary>
/// This field was once always there, and is now left out for some newer inputs. It is not required, but keeps a type
/// without null, so that a client which is generated anew still compiles.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KeepsItsTypeAttribute : Attribute;
