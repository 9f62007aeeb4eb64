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
            var needed = type.GetProperties()
                .Where(field => field.IsDefined(typeof(RequiredAttribute)))
                .Select(field => JsonName.Of(field.Name))
                .Concat(type.GetCustomAttribute<NeedsAttribute>()?.Fields.Where(name => name != "flow") ?? [])
                .ToHashSet();
            var schema = ObjectOf(type, field =>
                Described(
                    RequestValue(field.PropertyType, field, isOptional: !needed.Contains(JsonName.Of(field.Name))),
                    FieldText.ForRequest(field)
                )
            );
            (schema.Required, schema.AdditionalPropertiesAllowed) = (needed, false);
            return schema;
        });

    public IOpenApiSchema ForResult(Type type) => Named(type.Name, () =>
        {
            var schema = ObjectOf(type, field =>
                Described(ResultValue(field.PropertyType, IsOptional(field)), FieldText.ForResult(field))
            );
            var always = (type.GetCustomAttribute<SummarizedAttribute>()?.Summary ?? type).GetProperties();
            schema.Required = always
                .Where(field => !IsOptional(field))
                .Select(field => JsonName.Of(field.Name))
                .ToHashSet();
            return schema;
        });

    public IOpenApiSchema ForQuery(PropertyInfo field) =>
        Nullable.GetUnderlyingType(field.PropertyType) is { IsEnum: true } type
            ? Keywords(type)
            : Simple(JsonSchemaType.String, isOptional: false);

    private static OpenApiSchema ObjectOf(Type type, Func<PropertyInfo, IOpenApiSchema> describe) =>
        new()
        {
            Type = JsonSchemaType.Object,
            Description = FieldText.Of(type),
            Properties = type.GetProperties().ToDictionary(field => JsonName.Of(field.Name), describe),
        };

    private static OpenApiSchema Simple(JsonSchemaType type, bool isOptional) =>
        new()
        {
            Type = isOptional ? type | JsonSchemaType.Null : type,
            Format =
                type == JsonSchemaType.Number ? "double"
                : type == JsonSchemaType.Integer ? "int32"
                : null,
        };

    private static OpenApiSchema Described(IOpenApiSchema schema, string description)
    {
        // OpenAPI 3.0 ignores whatever stands beside a reference.
        var own = schema as OpenApiSchema ?? new OpenApiSchema { AllOf = [schema] };
        own.Description = description;
        return own;
    }

    private bool IsOptional(PropertyInfo field) => nullability.Create(field).ReadState == NullabilityState.Nullable;

    private IOpenApiSchema RequestValue(Type declared, PropertyInfo field, bool isOptional)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return type switch
        {
            _ when ValueReaders.KeywordsOf(type) is not null => Keywords(type),
            _ when type == typeof(string) => new OpenApiSchema
            {
                Type = JsonSchemaType.String | JsonSchemaType.Null,
                MaxLength = LabelReader.Longest,
            },
            _ when type == typeof(Schedule) => Simple(JsonSchemaType.String, isOptional),
            _ when type == typeof(RawJson) && field.GetCustomAttribute<HoldsAttribute>() is { } holds => ForRequest(
                holds.Request
            ),
            _ when type == typeof(List<FittingCount>) => Fittings(),
            // NSwag keeps the first branch that is not nullable, and makes the field nullable where any branch is.
            _ when type == typeof(SizeReading)
                    || type == typeof(Domain.Units.Reading)
                    || Quantities.KindOf(type) is not null => new OpenApiSchema
            {
                OneOf = [Simple(JsonSchemaType.Number, false), Simple(JsonSchemaType.String, isOptional)],
            },
            { IsPrimitive: true } => ResultValue(type, isOptional),
            { GenericTypeArguments: [var item] } => new OpenApiSchema
            {
                Type = JsonSchemaType.Array,
                Items = RequestValue(item, field, false),
                MaxItems = field.GetCustomAttribute<MaxLengthAttribute>()?.Length,
            },
            _ => ForRequest(type),
        };
    }

    private IOpenApiSchema ResultValue(Type declared, bool isOptional)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return type switch
        {
            _ when type.IsEnum || type == typeof(string) => Simple(JsonSchemaType.String, isOptional),
            _ when type == typeof(bool) => Simple(JsonSchemaType.Boolean, isOptional),
            _ when type == typeof(int) => Simple(JsonSchemaType.Integer, isOptional),
            _ when type == typeof(double) || Quantities.KindOf(type) is not null => Simple(
                JsonSchemaType.Number,
                isOptional
            ),
            _ when type == typeof(UnitSymbols) => ResultValue(typeof(IDictionary<string, string>), isOptional),
            { GenericTypeArguments: [_, var value] } => new OpenApiSchema
            {
                Type = JsonSchemaType.Object,
                AdditionalProperties = ResultValue(value, false),
            },
            _ when (type.GetElementType() ?? type.GenericTypeArguments.FirstOrDefault()) is { } item =>
                new OpenApiSchema { Type = JsonSchemaType.Array, Items = ResultValue(item, false) },
            _ => ForResult(type),
        };
    }

    /// <summary>Nullable, or a generated client would send the first keyword wherever none was set.</summary>
    private OpenApiSchemaReference Keywords(Type type) =>
        Named(type.Name, () =>
            new OpenApiSchema
            {
                Type = JsonSchemaType.String | JsonSchemaType.Null,
                Enum = [.. ValueReaders.KeywordsOf(type)?.Select(keyword => (JsonNode)keyword.Key) ?? []],
            }
        );

    private OpenApiSchemaReference Fittings() => Named("FittingCounts", () => new OpenApiSchema
            {
                Type = JsonSchemaType.Object,
                Description = $"How many there are of each fitting, from 0 to {FittingsReader.Most}.",
                AdditionalPropertiesAllowed = false,
                Properties = Fitting.All.ToDictionary(
                    fitting => fitting.Key,
                    IOpenApiSchema (fitting) =>
                        Described(Simple(JsonSchemaType.Integer, true), $"{fitting.Description}.")
                ),
            });

    private OpenApiSchemaReference Named(string name, Func<OpenApiSchema> create) =>
        repository.Schemas.ContainsKey(name)
            ? new OpenApiSchemaReference(name)
            : repository.AddDefinition(name, create());
}
