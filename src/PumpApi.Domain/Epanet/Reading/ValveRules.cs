using PumpApi.Domain.Epanet.Laws;
using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Domain.Epanet.Reading;

/// <summary>
/// EPANET lets no PRV, PSV or FCV touch a vessel, or meet another at a node whose pressure one of them holds.
/// </summary>
internal sealed class ValveRules(NodeReader nodes)
{
    private readonly List<(FileValve Valve, int From, int To, int Offset)> valves = [];

    public void Add(FileValve valve, (int From, int To) ends, int offset)
    {
        var regulates = valve.Type is ValveKind.Reducing or ValveKind.Sustaining or ValveKind.FlowControl;
        if (regulates && ends is { From: >= 0, To: >= 0 })
            valves.Add((valve, ends.From, ends.To, offset));
    }

    public void Check(FileReport report)
    {
        Dictionary<int, FileValve> reducedBy = [];
        Dictionary<int, FileValve> sustainedBy = [];
        foreach (var (valve, from, to, _) in valves)
        {
            if (valve.Type == ValveKind.Reducing)
                reducedBy.TryAdd(to, valve);
            else if (valve.Type == ValveKind.Sustaining)
                sustainedBy.TryAdd(from, valve);
        }

        foreach (var (valve, from, to, offset) in valves)
        {
            var name = Spelling.Quote(valve.Id);
            var rival = valve.Type switch
            {
                ValveKind.Reducing => Other(reducedBy, to) ?? Other(reducedBy, from),
                ValveKind.Sustaining => Other(sustainedBy, from) ?? Other(sustainedBy, to) ?? Other(reducedBy, from),
                _ => Other(reducedBy, from) ?? Other(sustainedBy, to),
            };
            if ((nodes.Drafts[from].Vessel ?? nodes.Drafts[to].Vessel) is { } vessel)
                report.Fail(
                    offset,
                    $"[VALVES]: {name} touches {Spelling.Quote(vessel.Id)}, a tank or a reservoir. Put a pipe between them."
                );
            else if (rival is not null)
                report.Fail(
                    offset,
                    $"[VALVES]: {name} meets {Spelling.Quote(rival.Id)} at a node whose pressure that one "
                        + "holds. Put a pipe between them."
                );

            FileValve? Other(Dictionary<int, FileValve> holders, int node) =>
                holders.TryGetValue(node, out var holder) && holder.Id != valve.Id ? holder : null;
        }
    }
}
