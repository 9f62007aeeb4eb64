using System.Text.Json;
using System.Text.Json.Nodes;

namespace PumpApi.Variants;

/// <summary>
/// Changes fields of a body by their paths. Whether they are fields at all is for the body's reader to say.
/// </summary>
/// <param name="body">It is changed in place.</param>
/// <param name="request">The class that it is read as.</param>
/// <param name="spend">Counts bytes before they are added, because one path can reach thousands of fields.</param>
internal sealed class FieldSetter(JsonObject body, Type request, Action<long> spend)
{
    private const int BytesOfAVisit = 16;

    private static readonly string[] Labels = ["name", "tag", "id"];
    private static readonly string[] OfAllCases =
    [
        "units",
        "resultUnits",
        "document",
        "cases",
        "ranges",
        "shutOffRatio",
        "alternatives",
        "economics",
        "chosen",
        "run",
        "surges",
    ];

    private readonly HashSet<(JsonObject Owner, string Field)> assigned = [];

    /// <summary>The hydrant test of each vessel whose pressure has been set, with the pressure that it had.</summary>
    private readonly Dictionary<JsonObject, JsonNode> testedPressures = [];

    public static JsonNodeOptions NodeOptions { get; } = new() { PropertyNameCaseInsensitive = true };

    public static JsonDocumentOptions DocumentOptions { get; } =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <exception cref="PathException">The path leads nowhere.</exception>
    public void Apply(Assignment assignment)
    {
        var steps = PathStep.Parse(assignment.Path);
        if (OfAllCases.Contains(steps[0].Text, StringComparer.OrdinalIgnoreCase))
            throw new PathException("It holds for the whole request, and cannot be set.");

        List<JsonNode> owners = [body];
        for (var index = 0; index < steps.Count - 1; index++)
            owners = Follow(owners, steps[index], steps[index + 1]);

        var value = assignment.Value.Bytes;
        JsonNode? NewValue()
        {
            spend(value.Length + assignment.Path.Length + BytesOfAVisit);
            return JsonNode.Parse(value.Span, NodeOptions, DocumentOptions);
        }

        var last = steps[^1];
        if (last.IsInBrackets)
        {
            ItemsOf(owners, last).ForEach(item => item.List[item.Index] = NewValue());
            return;
        }

        var input = InputAt(steps[..^1]);
        string[] alternatives = input is null ? [] : [.. Alternatives.To(last.Text, input)];
        string[] partners = input is null ? [] : [.. Alternatives.PartnersOf(last.Text, input)];
        owners.ForEach(owner => SetField(AsObject(owner, last), last.Text, NewValue(), alternatives, partners));
    }

    /// <summary>
    /// After all assignments: a new static pressure moves the residual by as much, unless that was set too.
    /// </summary>
    public void KeepTheFallOfFlowTests()
    {
        foreach (var (test, pressure) in testedPressures)
        {
            if (!assigned.Contains((test, "RESIDUALPRESSURE")))
                test["staticPressure"] ??= pressure;
        }
    }

    private static JsonObject AsObject(JsonNode owner, PathStep field) =>
        owner as JsonObject
        ?? throw new PathException(
            owner is JsonArray
                ? $"A list stands before {Spelling.Quote(field.Text)}. Say which item, as in [0] or [*]."
                : $"What stands before {Spelling.Quote(field.Text)} has no fields."
        );

    private static bool IsGiven(JsonNode? value) => value is not null && value.GetValueKind() != JsonValueKind.False;

    private static IEnumerable<string> LabelsOf(JsonNode? item) =>
        Labels
            .Select(label => (item as JsonObject)?[label])
            .Where(label => label?.GetValueKind() == JsonValueKind.String)
            .Select(label => $"{label}");

    /// <summary>The class that the object at a path is read as. Null where there is no such field.</summary>
    private Type? InputAt(List<PathStep> path)
    {
        var input = request;
        foreach (var step in path.Where(step => !step.IsInBrackets))
        {
            if (Fields.Named(step.Text, input) is not { } field)
                return null;

            input = Fields.ItemOf(field.PropertyType);
        }

        return input;
    }

    private void SetField(JsonObject owner, string field, JsonNode? value, string[] alternatives, string[] partners)
    {
        // A partner that stood beside the field in the request, as saturated may beside a pressure, stays.
        var givingWay = IsGiven(owner[field]) ? alternatives.Except(partners) : alternatives;
        var setsPressure = field.Equals("pressure", StringComparison.OrdinalIgnoreCase);
        if (
            setsPressure
            && owner["flowTest"] is JsonObject test
            && owner[field] is { } before
            && !assigned.Contains((owner, "FLOWTEST"))
        )
            testedPressures.TryAdd(test, before.DeepClone());

        owner[field] = value;
        assigned.Add((owner, field.ToUpperInvariant()));
        if (!IsGiven(value))
            return;

        foreach (var other in givingWay.Where(other => !assigned.Contains((owner, other.ToUpperInvariant()))))
            owner.Remove(other);
    }

    /// <summary>An object that is not there is made. A list that is not there has no items.</summary>
    private List<JsonNode> Follow(List<JsonNode> owners, PathStep step, PathStep next)
    {
        if (step.IsInBrackets)
            return [.. ItemsOf(owners, step).Select(item => item.List[item.Index]).OfType<JsonNode>()];

        var objects = owners.ConvertAll(owner => AsObject(owner, step));
        if (!next.IsInBrackets)
            return objects.ConvertAll(owner => owner[step.Text] ??= new JsonObject(NodeOptions));

        List<JsonNode> lists = [.. objects.Select(owner => owner[step.Text]).OfType<JsonNode>()];
        if (lists.Count > 0)
            return lists;
        var there = objects
            .Take(1)
            .SelectMany(owner => owner)
            .Where(field => field.Value is JsonArray)
            .Select(field => field.Key);
        throw new PathException(
            $"The request has no list {Spelling.Quote(step.Text)} there. It has: "
                + $"{string.Join(", ", there.DefaultIfEmpty("none"))}."
        );
    }

    private List<(JsonArray List, int Index)> ItemsOf(List<JsonNode> owners, PathStep step)
    {
        var name = Spelling.Quote(step.Text);
        var lists = owners.ConvertAll(owner =>
            owner as JsonArray ?? throw new PathException($"What stands before [{name}] is no list.")
        );
        spend(lists.Sum(list => (long)BytesOfAVisit * list.Count));
        var all = lists
            .SelectMany(list => Enumerable.Range(0, list.Count).Select(index => (List: list, Index: index)))
            .ToList();

        if (step.IsAll)
            return all.Count > 0 ? all : throw new PathException("The list is empty.");
        if (step.IsIndex)
        {
            var wanted = int.TryParse(step.Text, out var index) ? index : -1;
            return all.FindAll(item => item.Index == wanted) is { Count: > 0 } found
                ? found
                : throw new PathException(
                    $"There is no item {Spelling.Shorten(step.Text, 20)}: they count from 0. A name of digits "
                        + "is quoted, as in ['10']."
                );
        }

        var named = all.FindAll(item => LabelsOf(item.List[item.Index]).Contains(step.Text));
        if (named.Count > 1)
            throw new PathException($"{named.Count} items are called {name}. Give an index.");
        if (named.Count == 1)
            return named;
        var labels = all.SelectMany(item => LabelsOf(item.List[item.Index])).Take(2000);
        throw new PathException($"No item has the name, tag or id {name}.{Spelling.OfferNearest(step.Text, labels)}");
    }
}
