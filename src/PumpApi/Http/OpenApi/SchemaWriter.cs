using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace PumpApi.Http.OpenApi;

/// <summary>Schemas of requests and results, in the forms that client generators take literally.</summary>
internal sealed class SchemaWriter(SchemaRepository repository)
{
    private readonly NullabilityInfoContext nullability = new();

    public IOpenApiSchema ForRequest(Type type) => Named(type.Name, () =>
        {
            var needed = NeededFieldsOf(type);
            var schema = ObjectOf(type, field =>
            {
                var isOptional = !needed.Contains(JsonName.Of(field.Name));
                return Described(RequestValue(ValueReaders.For(field).Shape, isOptional), FieldText.ForRequest(field));
            });
            schema.Required = needed;
            schema.AdditionalPropertiesAllowed = false;
            return schema;
        });

    public IOpenApiSchema ForResult(Type type) => Named(NameOf(type), () =>
        {
            var schema = ObjectOf(type, field =>
                ResultField(field, IsOptional(field) && !field.IsDefined(typeof(KeepsItsTypeAttribute)))
            );
            var leastForm = type.GetCustomAttribute<SummarizedAttribute>()?.Summary ?? type;
            var alwaysThere = Fields.Of(leastForm).Where(field => !IsOptional(field));
            schema.Required = alwaysThere.Select(field => JsonName.Of(field.Name)).ToHashSet();
            return schema;
        });

    public IOpenApiSchema ForQuery(PropertyInfo field) =>
        ValueReaders.For(field).Shape switch
        {
            ValueShape.Keyword keyword => Keywords(keyword),
            ValueShape.List => ListOf(Simple(JsonSchemaType.String, isOptional: false), isOptional: false),
            _ => Simple(JsonSchemaType.String, isOptional: false),
        };

    /// <summary>A generic result has a schema for each quantity: LengthSpreadResult.</summary>
    private static string NameOf(Type type) =>
        string.Concat(type.GenericTypeArguments.Select(quantity => quantity.Name)) + type.Name.Split('`')[0];

    private static HashSet<string> NeededFieldsOf(Type type)
    {
        var marked = Fields.Of(type).Where(field => field.IsDefined(typeof(RequiredAttribute)));
        var ofRoute = type.GetCustomAttribute<NeedsAttribute>()?.Fields ?? [];
        // A mass flow may stand for the flow.
        return [.. marked.Select(field => JsonName.Of(field.Name)), .. ofRoute.Where(name => name != "flow")];
    }

    private static OpenApiSchema ObjectOf(Type type, Func<PropertyInfo, IOpenApiSchema> describe) =>
        new()
        {
            Type = JsonSchemaType.Object,
            Description = FieldText.Of(type),
            Properties = Fields.Of(type).ToDictionary(field => JsonName.Of(field.Name), describe),
        };

    private static OpenApiSchema Simple(JsonSchemaType type, bool isOptional) =>
        new()
        {
            Type = OrNull(type, isOptional),
            Format = type switch
            {
                JsonSchemaType.Number => "double",
                JsonSchemaType.Integer => "int32",
                _ => null,
            },
        };

    private static JsonSchemaType OrNull(JsonSchemaType type, bool isOptional) =>
        isOptional ? type | JsonSchemaType.Null : type;

    private static OpenApiSchema ListOf(IOpenApiSchema item, bool isOptional, int? limit = null) =>
        new()
        {
            Type = OrNull(JsonSchemaType.Array, isOptional),
            Items = item,
            MaxItems = limit,
        };

    private static OpenApiSchema MapOf(IOpenApiSchema value, bool isOptional) =>
        new() { Type = OrNull(JsonSchemaType.Object, isOptional), AdditionalProperties = value };

    /// <summary>
    /// In OpenAPI 3.0 only a schema with a type can be nullable. NSwag keeps the referred type where that is the first
    /// branch of oneOf, and is not nullable itself.
    /// </summary>
    private static IOpenApiSchema Referring(IOpenApiSchema reference, JsonSchemaType type, bool isOptional)
    {
        var justNull = new OpenApiSchema { Type = type | JsonSchemaType.Null, Enum = [JsonNullSentinel.JsonNull] };
        return isOptional ? new OpenApiSchema { Type = justNull.Type, OneOf = [reference, justNull] } : reference;
    }

    private static OpenApiSchema Described(IOpenApiSchema schema, string description)
    {
        // OpenAPI 3.0 ignores whatever stands beside a reference.
        var own = schema as OpenApiSchema ?? new OpenApiSchema { AllOf = [schema] };
        own.Description = description;
        return own;
    }

    private bool IsOptional(PropertyInfo field) => nullability.Create(field).ReadState == NullabilityState.Nullable;

    private OpenApiSchema ResultField(PropertyInfo field, bool isOptional)
    {
        var value = field.GetCustomAttribute<EitherAttribute>() is { } either
            ? Merged(either)
            : ResultValue(field.PropertyType, isOptional);
        return Described(value, FieldText.ForResult(field));
    }

    private OpenApiSchemaReference Merged(EitherAttribute either) => Named(either.Name, () =>
        {
            var fields = either.Results.SelectMany(Fields.Of).GroupBy(field => JsonName.Of(field.Name)).ToList();
            var alwaysThere = fields
                .Where(alike => alike.Count(field => !IsOptional(field)) == either.Results.Count)
                .Select(alike => alike.Key)
                .ToHashSet();
            return new OpenApiSchema
            {
                Type = JsonSchemaType.Object,
                Description = string.Join(" Or: ", either.Results.Select(FieldText.Of)),
                Properties = fields.ToDictionary(
                    alike => alike.Key,
                    IOpenApiSchema (alike) => ResultField(alike.First(), !alwaysThere.Contains(alike.Key))
                ),
                Required = alwaysThere,
            };
        });

    private IOpenApiSchema RequestValue(ValueShape shape, bool isOptional) =>
        shape switch
        {
            // Nullable even where it is needed, or a generated client would send the first keyword wherever none was
            // set.
            ValueShape.Keyword keyword => Referring(Keywords(keyword), JsonSchemaType.String, isOptional: true),
            ValueShape.Text { Longest: { } longest } => new OpenApiSchema
            {
                Type = JsonSchemaType.String | JsonSchemaType.Null,
                MaxLength = longest,
            },
            ValueShape.Text => Simple(JsonSchemaType.String, isOptional),
            ValueShape.Flag => Simple(JsonSchemaType.Boolean, isOptional),
            ValueShape.Number number => Simple(
                number.IsWhole ? JsonSchemaType.Integer : JsonSchemaType.Number,
                isOptional
            ),
            // NSwag keeps the first branch that is not nullable, and makes the field nullable where any branch is.
            ValueShape.NumberOrText => new OpenApiSchema
            {
                OneOf = [Simple(JsonSchemaType.Number, isOptional: false), Simple(JsonSchemaType.String, isOptional)],
            },
            ValueShape.Map => new OpenApiSchema
            {
                Type = OrNull(JsonSchemaType.Object, isOptional),
                AdditionalProperties = new OpenApiSchema(),
            },
            ValueShape.List list => ListOf(RequestValue(list.Item, isOptional: false), isOptional, list.Limit),
            ValueShape.Table table => Referring(TableOf(table), JsonSchemaType.Object, isOptional),
            ValueShape.Fields fields => Referring(ForRequest(fields.Request), JsonSchemaType.Object, isOptional),
            _ => throw new ArgumentException($"{shape} has no schema.", nameof(shape)),
        };

    private IOpenApiSchema ResultValue(Type declared, bool isOptional)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (type.IsEnum || type == typeof(string))
            return Simple(JsonSchemaType.String, isOptional);
        if (type == typeof(bool))
            return Simple(JsonSchemaType.Boolean, isOptional);
        if (type == typeof(int))
            return Simple(JsonSchemaType.Integer, isOptional);
        if (type == typeof(double) || Quantities.KindOf(type) is not null)
            return Simple(JsonSchemaType.Number, isOptional);
        if (type == typeof(UnitSymbols))
            return MapOf(Simple(JsonSchemaType.String, isOptional: false), isOptional);
        if (type.GenericTypeArguments is [_, var value])
            return MapOf(ResultValue(value, isOptional: false), isOptional);

        var isList = type.IsAssignableTo(typeof(System.Collections.IEnumerable));
        var item = isList ? type.GetElementType() ?? type.GenericTypeArguments[0] : null;
        return item is null
            ? Referring(ForResult(type), JsonSchemaType.Object, isOptional)
            : ListOf(ResultValue(item, isOptional: Nullable.GetUnderlyingType(item) is not null), isOptional);
    }

    private OpenApiSchemaReference Keywords(ValueShape.Keyword keyword) => Named(keyword.Name, () => new OpenApiSchema
            {
                Type = JsonSchemaType.String,
                Description = keyword.Description,
                Enum = [.. keyword.Words.Select(word => (JsonNode)word)],
            });

    private OpenApiSchemaReference TableOf(ValueShape.Table table) => Named(table.Name, () => new OpenApiSchema
            {
                Type = JsonSchemaType.Object,
                Description = table.Description,
                AdditionalPropertiesAllowed = false,
                Properties = table.Keys.ToDictionary(
                    key => key.Key,
                    IOpenApiSchema (key) => Described(RequestValue(table.Value, isOptional: true), key.Value)
                ),
            });

    private OpenApiSchemaReference Named(string name, Func<OpenApiSchema> create) =>
        repository.Schemas.ContainsKey(name)
            ? new OpenApiSchemaReference(name)
            : repository.AddDefinition(name, create());
}
