using System.Text.RegularExpressions;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>Finds a column's unit: in its header, else in the query, else in a comment. None is guessed.</summary>
internal sealed partial class UnitSources(CurvesQuery query, IEnumerable<Row> comments, Findings findings)
{
    private readonly List<Header> remarks = [.. comments.SelectMany(RemarksOf)];
    private readonly HashSet<Column> refused = [];

    /// <summary>Whether a row above the header declares units, as "Flow units, gpm" does.</summary>
    public static bool AreDeclaredIn(Row row) => HeaderParser.Parse(row.Filled.First().Text).Has(Meaning.Units);

    /// <summary>Null where nothing gives one, or its header is in doubt.</summary>
    public CellUnit? For(Column column)
    {
        var stated = StatedIn(column);
        if (column.Kind == ColumnKind.Efficiency)
            return CellUnit.Of("%", column.Kind);
        if (stated is [{ } plain] && !column.Header.HasFactor)
            return plain;

        var asked = CellUnit.OfQuery(query.UnitFor(column.Kind).Spelling, column.Kind);
        if (IsInDoubt(column))
            return column.IsChosen ? asked : null;
        return asked ?? (column.Header.UnknownUnit is null ? RemarkedFor(column.Kind) : null);
    }

    /// <summary>Refuses it at once where its header has a factor, two units, or one of another kind.</summary>
    public void Check(Column column, List<Column> all)
    {
        if (column.Unit is null && IsInDoubt(column))
            Refuse(column, all);
    }

    /// <summary>Says once why a column has no unit, and which query gives it one.</summary>
    public void Refuse(Column column, List<Column> all)
    {
        if (!refused.Add(column))
            return;

        var header = column.Header;
        var kind = CellUnit.KindOf(column.Kind);
        var subject = column.Text.Length > 0 ? Spelling.Quote(column.Text) : $"The {JsonName.Of(column.Kind)}";
        var cause = header switch
        {
            { HasFactor: true } => $"{subject} has a factor, or is not in US gallons",
            { Units.Count: > 1 } => $"{subject} states two units",
            { Units: [var other] } => $"{Spelling.Quote(other)} in {subject} is no unit of {kind.Description}",
            { UnknownUnit: { } unknown } => $"The unit in {Spelling.Quote(unknown)} is not known",
            _ => $"{subject} has no unit, and none is guessed",
        };
        findings.Fail(column.Path, $"{cause}. {CureFor(column, all)}");
    }

    private static List<CellUnit?> StatedIn(Column column) =>
        [.. column.Header.Units.Select(spelling => CellUnit.Of(spelling, column.Kind)).Distinct()];

    private static bool IsInDoubt(Column column) => column.Header.HasFactor || StatedIn(column) is [null] or [_, _, ..];

    /// <summary>The parts of "units: flow gpm, head ft". One with a number, such as "rated 50 gpm", gives no unit.</summary>
    private static IEnumerable<Header> RemarksOf(Row comment) =>
        from sentence in PartsOfComment().Split(TextOf(comment), 20)
        let part = LeadingWord().Match(sentence) is { Success: true } lead
        && Vocabulary.MeaningOf(lead.Groups["word"].Value).HasFlag(Meaning.Units)
            ? sentence[lead.Length..]
            : sentence
        where !Number().IsMatch(part)
        select HeaderParser.Parse(part.Trim(' ', '.'));

    /// <summary>A name and its unit in two cells are one remark.</summary>
    private static string TextOf(Row comment)
    {
        var cells = comment.Filled.Take(20).Select(cell => cell.Text).ToList();
        var isOneRemark =
            cells is [var name, var unit] && UnitNames.IsOne(unit) && HeaderParser.Parse(name).Units.Count == 0;
        return string.Join(isOneRemark ? ' ' : ',', cells);
    }

    [GeneratedRegex(@"[,;|]|\.\s|\sand\s")]
    private static partial Regex PartsOfComment();

    [GeneratedRegex(@"^\s*(?<word>\p{L}+)[\s:=-]+")]
    private static partial Regex LeadingWord();

    [GeneratedRegex(@"(?<![\p{L}^])[0-9]")]
    private static partial Regex Number();

    private CellUnit? RemarkedFor(ColumnKind column)
    {
        var kind = column.IsAFlow ? ColumnKind.Flow : column;
        var units = remarks
            .Where(remark =>
                !remark.HasFactor && (remark.Kind == kind || (remark.IsOnlyAUnit && kind == ColumnKind.Power))
            )
            .SelectMany(remark => remark.Units)
            .Select(spelling => CellUnit.Of(spelling, kind))
            .OfType<CellUnit>()
            .Distinct()
            .ToList();
        return units is [var only] ? only : null;
    }

    private string CureFor(Column column, List<Column> all)
    {
        var kind = CellUnit.KindOf(column.Kind);
        var example = kind.UnitIn(UnitSystem.Metric).Symbol;
        var name = ColumnChoice.NameFor(column, all);
        if (query.UnitFor(column.Kind).Parameter is not { } parameter)
            return $"Write it in the header, as in [{example}], or give ?pump={name} to take its values as names.";

        var choice = IsInDoubt(column) ? $"{column.Kind.Parameter}={name}&" : "";
        var factor = column.Header.HasFactor ? " A factor may stand before it, as in 100 gpm." : "";
        var without = column.Kind is ColumnKind.Power or ColumnKind.Npshr
            ? $" To leave it out, give ?{column.Kind.Parameter}=none."
            : "";
        return $"Give ?{choice}{parameter}= with its unit, such as {example} or {kind.UnitIn(UnitSystem.Us).Symbol}.{factor}{without}";
    }
}
