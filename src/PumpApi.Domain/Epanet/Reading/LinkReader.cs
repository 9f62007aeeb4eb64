using PumpApi.Domain.Epanet.Laws;

namespace PumpApi.Domain.Epanet.Reading;

/// <summary>[PIPES], [PUMPS] and [VALVES], and what [LEAKAGE] and [ENERGY] add to them.</summary>
internal sealed class LinkReader
{
    private static readonly Section[] OfLinks = [Section.Pipes, Section.Pumps, Section.Valves];
    private static readonly (string Id, int Index) UnknownNode = ("", -1);

    private readonly ModelOptions options;
    private readonly FileUnits units;
    private readonly NodeReader nodes;
    private readonly FileTables tables;
    private readonly ValveRules valveRules;
    private readonly Timetable timetable;

    public LinkReader(LineReader lines, ModelOptions options, FileTables tables, NodeReader nodes, Timetable timetable)
    {
        this.timetable = timetable;
        this.options = options;
        this.tables = tables;
        this.nodes = nodes;
        units = options.Units;
        valveRules = new ValveRules(nodes);
        var room = lines.RoomFor(Network.MostLinks, OfLinks);
        Ids = new IdTable<int>("link", room);
        Links = new List<Link>(room);
        Ends = new List<(int, int)>(room);

        foreach (var line in lines.In(OfLinks))
        {
            if (Links.Count == Network.MostLinks)
            {
                line.Fail($"This is link {Links.Count + 1}, and the limit is {Network.MostLinks}.");
                IsCutShort = true;
                return;
            }

            ReadLink(line);
        }

        valveRules.Check(lines.Report);
        ReadLeakage(lines);
        ReadEnergy(lines);
    }

    public IdTable<int> Ids { get; }

    public bool IsCutShort { get; }

    public List<Link> Links { get; }

    /// <summary>−1 for a node that is not known.</summary>
    public List<(int From, int To)> Ends { get; }

    private void ReadLink(LineReader line)
    {
        var id = line[0].ToString();
        var (from, fromIndex) = NodeAt(line, 1);
        var (to, toIndex) = line.Count > 1 ? NodeAt(line, 2) : UnknownNode;
        var ends = (From: fromIndex, To: toIndex);
        if (ends.From == ends.To && ends.From >= 0)
            line.Refuse(2, "end node", "another than the start node");
        if (!Ids.TryAdd(line, id, Links.Count))
            return;

        Link link = line.Section switch
        {
            Section.Pipes => ReadPipe(line, id, from, to),
            Section.Pumps => ReadPump(line, id, from, to),
            _ => ReadValve(line, id, from, to),
        };
        if (link is FileValve valve)
            valveRules.Add(valve, ends, line.Offset);
        Links.Add(link);
        Ends.Add(ends);
    }

    private (string Id, int Index) NodeAt(LineReader line, int token)
    {
        if (!nodes.Ids.TryFind(line, token, out var id, out var index))
            return UnknownNode;
        nodes.MarkLinked(index);
        return (id, index);
    }

    private FilePipe ReadPipe(LineReader line, string id, string from, string to)
    {
        const int Closed = 1;
        const int CheckValve = 2;
        var length = line.Number(3, "length", Sign.Positive) * units.Length;
        var diameter = line.Number(4, "diameter", Sign.Positive) * units.Diameter;
        var roughness = line.Number(
            5,
            "roughness",
            options.Formula == LossFormula.DarcyWeisbach ? Sign.NotNegative : Sign.Positive
        );

        // The status may stand in the place of the minor loss.
        var statusToken = line.Count == 7 && line[6] is [var first, ..] && char.IsAsciiLetter(first) ? 6 : 7;
        var minorLoss = statusToken == 7 ? line.OptionalNumber(6, "minor loss", Sign.NotNegative) : 0;
        var status = statusToken < line.Count ? line.Choice(statusToken, "status", "OPEN", "CLOSED", "CV") : 0;

        var bore = new FileBore(diameter, minorLoss, units.Cfs);
        PipeLaw law = options.Formula switch
        {
            LossFormula.HazenWilliams => new HazenWilliamsLaw(bore, length, roughness),
            LossFormula.DarcyWeisbach => new DarcyLaw(bore, length, roughness * units.Length / 1000, options.Viscosity),
            _ => new ManningLaw(bore, length, roughness),
        };
        law.IsOneWay = status == CheckValve;
        return new FilePipe(id, from, to, law, length) { IsClosed = status == Closed };
    }

    private FilePump ReadPump(LineReader line, string id, string from, string to)
    {
        PumpHead? curve = null;
        PumpHead? power = null;
        var speed = 1.0;
        var namesACurve = false;
        for (var token = 3; token < line.Count; token += 2)
        {
            switch (line.Choice(token, "keyword", "HEAD", "POWER", "SPEE", "PATT"))
            {
                case 0:
                    namesACurve = true;
                    curve = CurveAt(line, token + 1);
                    break;
                case 1:
                    var horsepower = line.Number(token + 1, "power", Sign.Positive) / (units.IsUs ? 1 : 0.7457);
                    power = new ConstantPowerHead(horsepower, units.Cfs);
                    break;
                case 2 when token + 1 < line.Count:
                    speed = line.Number(token + 1, "speed", Sign.NotNegative);
                    break;
                case 3 when tables.PatternAt(line, token + 1) is { } pattern:
                    timetable.PumpSpeeds.Add(new Patterned(Links.Count, Base: 1, pattern));
                    break;
            }
        }

        if (!namesACurve && power is null)
            line.Fail($"The pump {line.Quoted(0)} needs HEAD and the id of a curve, or POWER and a number.");
        return new FilePump(id, from, to, curve ?? power ?? new ConstantPowerHead(1, 1)).AtSpeed(speed);
    }

    private PumpHead? CurveAt(LineReader line, int token)
    {
        if (tables.CurveAt(line, token, units.Flow, units.Length) is not { } points)
            return null;
        var head = PumpHead.Through(points);
        if (head is null)
            line.Refuse(token, "head curve", "one whose head starts above 0 and falls as its flow rises");
        return head;
    }

    private FileValve ReadValve(LineReader line, string id, string from, string to)
    {
        var diameter = line.Number(3, "diameter", Sign.Positive) * units.Diameter;
        var choice = line.Choice(4, "valve type", "PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV");
        var type = choice < 0 ? ValveKind.Throttle : (ValveKind)choice;
        var bore = new FileBore(diameter, line.OptionalNumber(6, "minor loss", Sign.NotNegative), units.Cfs);
        var valve = new FileValve(id, from, to, type, bore);

        if (type == ValveKind.GeneralPurpose)
        {
            var losses = tables.CurveAt(line, 5, units.Flow, units.Length);
            if (losses is { X: [<= 0] })
                line.Refuse(5, "headloss curve", "one with a point at a flow above 0");

            // EPANET draws a line from the origin through a single point.
            return valve with
            {
                Curve = losses is { X: [var flow], Y: [var loss] } ? new Polyline([0, flow], [0, loss]) : losses,
            };
        }

        var setting = choice >= 0 && line.Count > 5 ? SettingAt(line, 5, type) : 0;
        var opening = type == ValveKind.Positional && line.Count > 7 ? tables.CurveAt(line, 7, 0.01, 0.01) : null;
        return valve with { Setting = setting, Curve = opening };
    }

    /// <summary>As <see cref="FileValve.Setting"/> has it.</summary>
    public double SettingAt(LineReader line, int token, ValveKind type) =>
        line.Number(token, "setting", type == ValveKind.Throttle ? Sign.NotNegative : Sign.Any) * UnitOf(type);

    /// <summary>What one of the file's units is, in a valve's setting or a pump's speed.</summary>
    public double UnitOfSetting(int link) => Links[link] is FileValve valve ? UnitOf(valve.Type) : 1;

    private double UnitOf(ValveKind type) =>
        type switch
        {
            ValveKind.Reducing or ValveKind.Sustaining or ValveKind.Breaker => options.PressureHead,
            ValveKind.FlowControl => units.Flow,
            ValveKind.Positional => 0.01,
            _ => 1,
        };

    /// <summary>q = 0.6 (A + m p) √(2gp), with A in mm² and m in mm² a meter, for 100 of the file's lengths.</summary>
    private void ReadLeakage(LineReader lines)
    {
        Dictionary<int, (double Area, double Growth)> leaks = [];
        foreach (var line in lines.In(Section.Leakage))
        {
            if (Ids.TryFind(line, 0, out var link))
                leaks[link] = (
                    line.Number(1, "leak area", Sign.NotNegative),
                    line.Number(2, "leak expansion", Sign.NotNegative)
                );
        }

        var flowPerSquareMillimeter = 0.6e-6 * Math.Sqrt(2 * FileUnits.Gravity * FileUnits.Foot);
        foreach (var (link, leak) in leaks)
        {
            if (Links[link] is not FilePipe pipe)
                continue;
            int[] ends = [Ends[link].From, Ends[link].To];
            var junctions = Array.FindAll(ends, node => node >= 0 && nodes.Drafts[node].Vessel is null);
            foreach (var node in junctions)
            {
                var share = pipe.Length / (100 * units.Length) / junctions.Length;
                nodes.Drafts[node].FixedLeak += share * leak.Area * flowPerSquareMillimeter;
                nodes.Drafts[node].GrowingLeak += share * leak.Growth * flowPerSquareMillimeter;
            }
        }
    }

    private void ReadEnergy(LineReader lines)
    {
        var efficiency = 75.0;
        foreach (var line in lines.In(Section.Energy))
        {
            if (line.Is(0, "GLOB") && line.Is(1, "EFFI"))
                efficiency = line.Number(line.Count > 2 ? line.Count - 1 : 2, "efficiency", Sign.Positive);
            else if (
                line.Is(0, "PUMP")
                && line.Is(2, "EFFI")
                && Ids.TryFind(line, 1, out var link)
                && Links[link] is FilePump pump
            )
                Links[link] = pump with { EfficiencyCurve = tables.CurveAt(line, 3, units.Flow, 0.01) };
        }

        for (var link = 0; link < Links.Count; link++)
        {
            if (Links[link] is FilePump pump)
                Links[link] = pump with { Efficiency = Percentage.FromPercent(Math.Clamp(efficiency, 1, 100)) };
        }
    }
}
