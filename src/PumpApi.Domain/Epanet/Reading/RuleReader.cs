using PumpApi.Domain.Epanet.Laws;

namespace PumpApi.Domain.Epanet.Reading;

/// <summary>Puts [RULES] into the timetable.</summary>
internal sealed class RuleReader(ModelOptions options, NodeReader nodes, LinkReader links, Timetable timetable)
{
    private static readonly Dictionary<string, Relation> Relations = new(StringComparer.OrdinalIgnoreCase)
    {
        ["="] = Relation.Equal,
        ["IS"] = Relation.Equal,
        ["<>"] = Relation.NotEqual,
        ["NOT"] = Relation.NotEqual,
        ["<"] = Relation.Less,
        ["BELOW"] = Relation.Less,
        [">"] = Relation.Greater,
        ["ABOVE"] = Relation.Greater,
        ["<="] = Relation.LessOrEqual,
        [">="] = Relation.GreaterOrEqual,
    };

    private Rule rule = new();
    private Part part = Part.None;

    private enum Part
    {
        None,
        Name,
        Premises,
        Then,
        Else,
        End,
    }

    public void Read(LineReader lines)
    {
        foreach (var line in lines.In(Section.Rules))
            ReadLine(line);
    }

    private static LinkStatus? StatusAt(LineReader line, int token)
    {
        if (line.Is(token, "OPEN"))
            return LinkStatus.Open;
        if (line.Is(token, "CLOSED"))
            return LinkStatus.Closed;

        return line.Is(token, "ACTIVE") ? LinkStatus.Active : null;
    }

    private static Relation RelationAt(LineReader line, int token)
    {
        if (!Relations.TryGetValue(line[token].ToString(), out var relation))
            line.Refuse(token, "comparison", $"one of {string.Join(", ", Relations.Keys)}");
        return relation;
    }

    private void ReadLine(LineReader line)
    {
        const int Rule = 0,
            If = 1,
            And = 2,
            Or = 3,
            Then = 4,
            Else = 5,
            Priority = 6,
            Disabled = 7;
        var keyword = line.Choice(0, "keyword", "RULE", "IF", "AND", "OR", "THEN", "ELSE", "PRIORITY", "DISABLE");
        switch (keyword, part)
        {
            case (Rule, _):
                timetable.Rules.Add(rule = new());
                part = Part.Name;
                break;
            case (If, Part.Name) or (And or Or, Part.Premises):
                part = Part.Premises;
                if (PremiseOf(line, isAlternative: keyword == Or) is { } premise)
                    rule.Premises.Add(premise);
                break;
            case (Then, Part.Premises) or (And, Part.Then):
                part = Part.Then;
                AddAction(line, rule.Then);
                break;
            case (Else, Part.Then) or (And, Part.Else):
                part = Part.Else;
                AddAction(line, rule.Else);
                break;
            case (Priority, Part.Then or Part.Else):
                part = Part.End;
                rule.Priority = line.Number(1, "priority");
                break;
            case (Disabled, Part.Then or Part.Else or Part.End):
                timetable.Rules.Remove(rule);
                break;
            case (>= 0, _):
                line.Fail(
                    $"{line.Quoted(0)} cannot stand here. A rule has RULE, IF, any AND or OR, THEN, any AND, and perhaps ELSE and PRIORITY."
                );
                break;
        }
    }

    private Premise? PremiseOf(LineReader line, bool isAlternative)
    {
        const int LastOfNodes = 3,
            System = 8;
        return line.Choice(1, "object", "NODE", "JUNC", "RESE", "TANK", "LINK", "PIPE", "PUMP", "VALVE", "SYST") switch
        {
            < 0 => null,
            <= LastOfNodes => nodes.Ids.TryFind(line, 2, out var node) ? OfNode(line, node, isAlternative) : null,
            System => OfSystem(line, isAlternative),
            _ => links.Ids.TryFind(line, 2, out var link) ? OfLink(line, link, isAlternative) : null,
        };
    }

    private Premise? OfSystem(LineReader line, bool isAlternative) =>
        line.Choice(2, "variable", "DEMA", "TIME", "CLOCKTIME") switch
        {
            < 0 => null,
            0 => new NumberPremise(
                isAlternative,
                file => file.RequestedDemand / options.Units.Flow,
                RelationAt(line, 3),
                line.Number(4, "value")
            ),
            var clock => new TimePremise(
                isAlternative,
                clock == 2 ? options.StartClock : null,
                RelationAt(line, 3),
                Clock.TruncatedSecondsAt(line, 4)
            ),
        };

    private NumberPremise? OfNode(LineReader line, int node, bool isAlternative)
    {
        const int FillTime = 5;
        var (elevation, tank) = (nodes.Drafts[node].Elevation, nodes.Drafts[node].Tank);
        double HeadIn(RunningFile file) => tank is { } index ? file.Tanks[index].Level : file.HeadAt(node);
        double SecondsIn(RunningFile file, bool fills) =>
            tank is { } index && file.Tanks[index] is var state && (fills ? state.Inflow > 0 : state.Inflow < 0)
                ? state.SecondsTo(fills ? state.Tank.MaxLevel : state.Tank.MinLevel)
                : double.NaN;

        var variable = line.Choice(3, "variable", "DEMA", "HEAD", "GRADE", "LEVEL", "PRES", "FILL", "DRAI");
        Func<RunningFile, double> actual = variable switch
        {
            0 => file => file.InflowAt(node) / options.Units.Flow,
            1 or 2 => file => HeadIn(file) / options.Units.Length,
            3 => file => (HeadIn(file) - elevation) / options.Units.Length,
            4 => file => (HeadIn(file) - elevation) / options.PressureHead,
            _ => file => SecondsIn(file, fills: variable == FillTime),
        };
        return variable < 0
            ? null
            : new NumberPremise(
                isAlternative,
                actual,
                RelationAt(line, 4),
                line.Number(5, "value") * (variable >= FillTime ? Clock.Hour : 1)
            );
    }

    private Premise? OfLink(LineReader line, int link, bool isAlternative)
    {
        switch (line.Choice(3, "variable", "FLOW", "STATUS", "SETT"))
        {
            case 0:
                return new NumberPremise(
                    isAlternative,
                    file => Math.Abs(file.FlowOf(link)) / options.Units.Flow,
                    RelationAt(line, 4),
                    line.Number(5, "value")
                );
            case 1 when StatusAt(line, 5) is { } status:
                return new StatusPremise(isAlternative, link, RelationAt(line, 4), status);
            case 1:
                line.Refuse(5, "status", "OPEN, CLOSED or ACTIVE");
                return null;
            case 2:
                var unit = links.UnitOfSetting(link);
                return new NumberPremise(
                    isAlternative,
                    file => file.SettingOf(link) / unit,
                    RelationAt(line, 4),
                    line.Number(5, "value")
                );
            default:
                return null;
        }
    }

    /// <summary>Only the id and the value are read, as in EPANET.</summary>
    private void AddAction(LineReader line, List<RuleAction> actions)
    {
        const int Value = 5;
        if (!links.Ids.TryFind(line, 2, out var index))
            return;

        var link = links.Links[index];
        if (link.HasCheckValve)
            line.Fail($"{link.Name} is a check valve, which takes no status and no setting. Leave this line out.");
        else if (StatusAt(line, Value) is { } status)
            actions.Add(new RuleAction(index, status));
        else if (link is FileValve { Type: ValveKind.GeneralPurpose })
            line.Refuse(Value, "status", "OPEN or CLOSED");
        else if (link is FilePipe)
            actions.Add(
                new RuleAction(
                    index,
                    line.Number(Value, "setting", Sign.NotNegative) == 0 ? LinkStatus.Closed : LinkStatus.Open
                )
            );
        else
            actions.Add(
                new RuleAction(
                    index,
                    Status: null,
                    line.Number(Value, "setting", Sign.NotNegative) * links.UnitOfSetting(index),
                    ToleranceOf(index)
                )
            );
    }

    /// <summary>EPANET compares a valve's setting in feet and ft³/s, whatever the file's units.</summary>
    private double ToleranceOf(int link) =>
        NumberPremise.Tolerance
        * (links.Links[link] as FileValve)?.Type switch
        {
            ValveKind.Reducing or ValveKind.Sustaining or ValveKind.Breaker => FileUnits.Foot,
            ValveKind.FlowControl => options.Units.Cfs,
            _ => links.UnitOfSetting(link),
        };
}
