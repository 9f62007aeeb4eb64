namespace PumpApi.Domain.Networks.PumpSizing;

/// <summary>Every requirement of a network, and those that count as it now stands.</summary>
internal sealed class Requirements(NetworkModel model)
{
    private readonly List<Requirement> all = Requirement.AllOf(model);

    /// <summary>All but those on closed links and on nodes that nothing can feed.</summary>
    public List<Requirement> InForce { get; } = [];

    public IEnumerable<Requirement> IgnoredButUnmet => all.Where(requirement => requirement.WouldHaveGoverned);

    /// <summary>After the model has changed.</summary>
    public void Update()
    {
        InForce.Clear();
        foreach (var requirement in all)
        {
            if (requirement.IsInForce)
                InForce.Add(requirement);
        }
    }
}
