namespace PumpApi.Domain.Studies;

/// <summary>One unit of a pump on its assumed curve.</summary>
/// <param name="Link">The id of its link.</param>
/// <param name="Flow">Of one unit.</param>
/// <param name="TotalHead">What the curve makes at that flow.</param>
/// <param name="AbsorbedPower">ρ g Q H / η, at the case's own efficiency.</param>
public sealed record AssumedPumpDuty(string Link, VolumeFlow Flow, Length TotalHead, Power? AbsorbedPower);

/// <summary>
/// A case of a network with its sized pumps on their assumed curves, where the flow valves take what is spare.
/// </summary>
public sealed class AssumedNetworkDuty
{
    private readonly Findings findings = new();

    /// <param name="sized">The case with pumps that make only the head needed.</param>
    /// <param name="assumed">The same on the assumed curves. It is not kept.</param>
    internal AssumedNetworkDuty(NetworkSolution sized, NetworkSolution assumed)
    {
        var links = sized.Network.Links;
        List<int> valves =
        [
            .. Enumerable.Range(0, links.Count).Where(link => links[link] is PipeLink { Valve: not null }),
        ];
        if (sized.State is not { } own || assumed.State is not { } state)
        {
            foreach (var link in valves)
                findings.Add(Check.Lacking(CheckKind.Choking, FieldPath.Of(PathOfValve(link)), needs: null));
            return;
        }

        Pumps =
        [
            .. from link in Enumerable.Range(0, links.Count)
            where links[link] is SizedPumpLink && assumed.Network.Links[link] is CurvePumpLink
            let unit = state.PumpAt(link)
            where unit?.Head is not null
            let power = own.AssessmentOf(link).Performance.PowerAt(unit.Flow, unit.Head)
            select new AssumedPumpDuty(links[link].Id, unit.Flow, unit.Head.GetValueOrDefault(), power),
        ];
        Valves =
        [
            .. from link in valves
            let valve = state.ValveAt(link)
            where valve is not null
            select (state.LinkAt(link), valve),
        ];
        foreach (var link in valves)
            Judge(state, link, sized.Warnings);
    }

    /// <summary>Empty where the network has no solution on those curves.</summary>
    public IReadOnlyList<AssumedPumpDuty> Pumps { get; } = [];

    public IReadOnlyList<(LinkState Link, ValveState Valve)> Valves { get; } = [];

    internal void AddChecks(CappedWarnings warnings, CheckTally checks)
    {
        checks.Add(findings.Checks);
        findings.Warnings.ForEach(warnings.Add);
    }

    private static string PathOfValve(int link) => Network.LinkPath(link).Field("valve");

    private void Judge(NetworkState state, int link, IReadOnlyList<Warning> ofTheCase)
    {
        bool IsNews(Warning warning) =>
            !ofTheCase.Any(own =>
                own.Code == warning.Code && own.Path == warning.Path && own.Severity >= warning.Severity
            );

        var found = new Findings { Checks = findings.Checks };
        state.AssessValve(link, isOnAssumedCurves: true)?.AddFindings(found, PathOfValve(link));
        foreach (var warning in found.Warnings.Where(IsNews))
            findings.Warnings.Add(
                warning.WithForeword($"This is on the assumed curve.").About(state.LinkAt(link).Link.Name)
            );
    }
}
