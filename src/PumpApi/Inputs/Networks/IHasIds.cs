namespace PumpApi.Inputs.Networks;

/// <summary>A network or a file, whose nodes and links a study names by their ids.</summary>
internal interface IHasIds
{
    IEnumerable<string> PumpIds { get; }

    bool HasNodeOrLink(string id);
}

internal static class IdRules
{
    public static IRuleBuilderOptions<T, string?> NamesAPump<T>(
        this IRuleBuilder<T, string?> rule,
        Func<T, string?> idOf
    ) =>
        rule.Must((_, id, context) => id is null || context.Request<IHasIds>().PumpIds.Contains(id))
            .WithFault((input, context) => NoSuchPump(Given(idOf(input)), context.Request<IHasIds>().PumpIds));

    private static FormattableString NoSuchPump(string id, IEnumerable<string> pumps)
    {
        var names = string.Join(", ", pumps.Take(20).Select(Spelling.Quote));
        return $"There is no pump with the id {Spelling.Quote(id)}. The pumps are: {(names.Length > 0 ? names : "none")}.";
    }
}
