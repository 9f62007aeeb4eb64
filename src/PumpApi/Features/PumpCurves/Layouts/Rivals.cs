using PumpApi.Features.PumpCurves.Numbers;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>Chooses among the columns that would be one figure. A doubt is refused, with the queries that settle it.</summary>
internal sealed class Rivals(List<Column> all, List<Row> rows, CurvesQuery query, Findings findings)
{
    public bool AreSettled { get; private set; } = true;

    /// <summary>The surest of them.</summary>
    public static List<Column> Surest(List<Column> columns)
    {
        var best = columns.Max(column => (Certainty?)column.Certainty);
        return columns.FindAll(column => column.Certainty == best);
    }

    /// <summary>Null where there is none.</summary>
    public Column? Settle(List<Column> columns)
    {
        var surest = Surest(columns);
        if (surest is not [var first, ..])
            return null;

        if (surest.Skip(1).Until(findings.Aborted).FirstOrDefault(other => !Agree(first, other)) is { } rival)
            Refuse(first, rival);
        return Best(surest);
    }

    public bool Agree(Column one, Column other) => one == other || Agreement.Holds(one, other, rows);

    /// <summary>Of columns that agree: the fullest, a head before a pressure, and one that needs no conversion.</summary>
    public Column Best(List<Column> agreeing) =>
        agreeing is [var only]
            ? only
            : agreeing
                .OrderByDescending(column => rows.Count(row => row[column.Index].StartsLikeANumber))
                .ThenBy(column => column.Unit is null or { IsPressure: true } || Agreement.AreFractions(column, rows))
                .ThenByDescending(column =>
                    column.Unit?.Unit.Symbol == query.AnswerUnits[CellUnit.KindOf(column.Kind)].Symbol
                )
                .First();

    public void Refuse(Column first, Column second)
    {
        AreSettled = false;
        var parameter = first.Kind.Parameter;
        var (one, other) = (ColumnChoice.NameFor(first, all), ColumnChoice.NameFor(second, all));
        var further = first.Kind switch
        {
            ColumnKind.Head => $", or ?head={one},{other} for two pumps",
            { IsAFigure: true } => $", or ?{parameter}=none",
            _ => "",
        };
        findings.Fail(
            second.Path,
            $"Both {first.Name} and {second.Name} would be the {JsonName.Of(first.Kind)}, and their numbers differ. "
                + $"Give ?{parameter}={one} or ?{parameter}={other}{further}. {ColumnChoice.Describe(all)}"
        );
    }
}
