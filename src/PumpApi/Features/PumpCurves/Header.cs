using System.Text.RegularExpressions;

namespace PumpApi.Features.PumpCurves;

/// <summary>What a column is read as.</summary>
internal enum ColumnKind
{
    Ignored,
    Flow,
    Head,
    Efficiency,
    Power,
    Npshr,
    EfficiencyFlow,
    PowerFlow,
    NpshrFlow,
    Tag,
    CurveSpeed,
    CurveImpeller,
}

/// <summary>What the text over a column, or before a value, says: what it holds, and in which unit.</summary>
internal sealed partial class Header
{
    private const int Longest = 200;

    private static readonly QuantityKind[] Kinds =
    [
        QuantityKind.Flow,
        QuantityKind.Head,
        QuantityKind.PressureDifference,
        QuantityKind.Power,
        QuantityKind.Percent,
        QuantityKind.Speed,
        QuantityKind.Frequency,
    ];

    private readonly string[] words;

    public Header(string text)
    {
        Text = Spelling.Shorten(text, Longest).Replace('（', '(').Replace('）', ')');
        Asides = [.. Brackets().Matches(Text).Select(match => match.Groups["inside"].Value.Trim())];
        var name = Brackets().Replace(Text, " ").Trim();
        List<string> units = [.. Asides.Where(IsAUnit)];

        // The longest ending that is a unit, as in "Q_m3h" or "Flow, imp gpm".
        var ending = Breaks()
            .Matches(name)
            .Where(match => match.Index > 0)
            .Select(match => name[(match.Index + match.Length)..])
            .FirstOrDefault(IsAUnit);
        var endsInAName = units.Count > 0 && ending?.ToUpperInvariant() is "BHP" or "IN";
        if (ending is not null && !endsInAName)
        {
            units.Add(ending);
            name = name[..^ending.Length];
        }

        if (units.Count == 0 && IsAUnit(name))
            units.Add(name);
        Name = name;
        Units = units;
        words =
        [
            .. Words()
                .Matches($"{name} {string.Join(' ', Asides.Except(units))}")
                .Select(match => match.Value.ToLowerInvariant()),
        ];
        Kind = Classify();
    }

    public string Text { get; }

    public ColumnKind Kind { get; }

    /// <summary>As they are spelt. More than one is a doubt.</summary>
    public IReadOnlyList<string> Units { get; }

    /// <summary>What may be a unit that is not known, or changes one: "l/wk", "x 100", "imperial".</summary>
    public string? Doubt
    {
        get
        {
            if (
                Multiplier().IsMatch($"{Name} {string.Join(' ', Asides.Except(Units))}")
                || Has("imp", "imperial", "uk", "thousand", "thousands", "hundreds")
            )
                return Text;
            return Units.Count > 0
                ? null
                : Asides.FirstOrDefault(aside => aside.Length > 0 && new Header(aside).Kind != Kind)
                    ?? (Name.Contains('/') ? Name : null);
        }
    }

    private string Name { get; }

    private string[] Asides { get; }

    private string First => words.FirstOrDefault("");

    /// <summary>Whether it names a flow and a head, and holds no number.</summary>
    public static bool IsOne(Row row)
    {
        if (row.Cells.Length < 2 || Array.Exists(row.Cells, cell => cell.StartsLikeANumber))
            return false;
        var kinds = row.Cells.Where(cell => !cell.IsEmpty).Select(cell => new Header(cell.Text).Kind).ToList();
        return kinds.Contains(ColumnKind.Flow) && kinds.Contains(ColumnKind.Head);
    }

    public static Unit? UnitOf(string spelling, QuantityKind kind) =>
        QuantityParser.UnitOf(spelling, kind, UnitSystem.Metric);

    public static bool IsAUnit(string spelling) => Array.Exists(Kinds, kind => UnitOf(spelling, kind) is not null);

    [GeneratedRegex(@"[\[({](?<inside>[^\[\](){}]*)[\])}]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"[\s_,:;/-]+|(?=%)")]
    private static partial Regex Breaks();

    /// <summary>A capital after a small letter starts a word, as in FlowRate, but not in dP.</summary>
    [GeneratedRegex(@"[\p{L}0-9]+?(?=(?<=\p{Ll})\p{Lu}\p{Ll}|[^\p{L}0-9]|$)")]
    private static partial Regex Words();

    [GeneratedRegex(@"(?<![\p{L}0-9])([x×*]\s?[0-9]|10+(?![0-9]|\s?(%|rpm|hz|mm)))|10[³²⁶^]", RegexOptions.IgnoreCase)]
    private static partial Regex Multiplier();

    private bool Has(params string[] any) => words.Intersect(any).Any();

    private bool HasStart(params string[] starts) =>
        Array.Exists(words, word => Array.Exists(starts, start => word.StartsWith(start, StringComparison.Ordinal)));

    private bool IsIn(QuantityKind kind) => Units.Any(unit => UnitOf(unit, kind) is not null);

    private ColumnKind Classify()
    {
        var figure = Figure();
        var namesAFlow =
            HasStart("flow")
            || Has("q", "capacity", "förderstrom", "volumenstrom", "débit", "caudal", "portata")
            || (figure is null && IsIn(QuantityKind.Flow));
        if (!namesAFlow)
            return figure ?? Group();
        if (Has("min", "minimum", "max", "maximum", "bep", "rated", "mass", "duty"))
            return ColumnKind.Ignored;

        // "Head vs flow (m)" is a head.
        if (figure is not null && Units.Count > 0 && !IsIn(QuantityKind.Flow))
            return figure.Value;
        return figure switch
        {
            null or ColumnKind.Head => ColumnKind.Flow,
            ColumnKind.Efficiency => ColumnKind.EfficiencyFlow,
            ColumnKind.Power => ColumnKind.PowerFlow,
            ColumnKind.Npshr => ColumnKind.NpshrFlow,
            _ => ColumnKind.Ignored,
        };
    }

    /// <summary>Ignored for a figure that is not the pump's own, and null for what is no such figure at all.</summary>
    private ColumnKind? Figure()
    {
        if (HasStart("npsh"))
            return Has("npsha", "npshav", "a", "available", "margin") ? ColumnKind.Ignored : ColumnKind.Npshr;

        if (HasStart("eff", "η", "wirkungsgrad", "rendement") || Has("eta"))
            return Has(
                "overall",
                "motor",
                "total",
                "wire",
                "system",
                "unit",
                "drive",
                "gr",
                "ges",
                "tot",
                "mot",
                "ηtot",
                "ηm",
                "ηmot",
                "ηgr"
            )
                ? ColumnKind.Ignored
                : ColumnKind.Efficiency;

        if (Has("p2", "bhp", "brake") || (Has("shaft") && !Has("speed", "diameter")))
            return ColumnKind.Power;
        if (Has("power", "p1", "leistung", "puissance") || (First == "p" && IsIn(QuantityKind.Power)))
            return Has("p1", "input", "electrical", "electric", "motor", "hydraulic", "water", "factor", "supply")
                ? ColumnKind.Ignored
                : ColumnKind.Power;

        var isAPressure = Has("pressure", "dp", "δp") || First == "p";
        if (!isAPressure && !Has("head", "tdh", "förderhöhe", "hmt", "altura") && First != "h")
            return null;
        var isOfOneFlange = Has("suction", "inlet") || (isAPressure && Has("discharge", "outlet", "vapor", "vapour"));
        return isOfOneFlange || Has("system", "static", "loss", "friction", "velocity")
            ? ColumnKind.Ignored
            : ColumnKind.Head;
    }

    private ColumnKind Group()
    {
        if (Has("specific", "motor", "max", "maximum", "min", "minimum", "material"))
            return ColumnKind.Ignored;
        if (Has("speed", "rpm", "drehzahl") || IsIn(QuantityKind.Speed))
            return ColumnKind.CurveSpeed;
        if (Has("impeller", "trim", "laufrad") && !Has("type"))
            return ColumnKind.CurveImpeller;

        var namesAPump =
            Has("pump", "model", "tag", "pumpe")
            && words.All(word =>
                word is "pump" or "model" or "tag" or "pumpe" or "name" or "type" or "no" or "number" or "id"
            );
        return namesAPump ? ColumnKind.Tag : ColumnKind.Ignored;
    }
}
