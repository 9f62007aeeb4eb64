using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>Says which of flow and head a table lacks, and which query would supply it.</summary>
internal static class MissingColumns
{
    /// <summary>False where it has both.</summary>
    public static bool Refuse(Block block, List<Column> columns, Findings findings)
    {
        List<ColumnKind> missing =
        [
            .. new[] { ColumnKind.Flow, ColumnKind.Head }.Where(kind => !columns.Exists(column => column.Kind == kind)),
        ];
        if (missing.Count == 0)
            return false;

        var unnamed = columns.FindAll(column =>
            column.Kind == ColumnKind.Ignored
            && column.Header.Subject is null
            && !column.Header.Has(Meaning.NoFigure | Meaning.OnePoint)
            && block.Body.Count(row => row[column.Index].StartsLikeANumber) > 1
        );
        var cause = missing is [var one]
            ? $"No column is named as the pump's {JsonName.Of(one)}."
            : "No row names both a flow and a head.";
        findings.Fail(
            block.First.Path,
            $"{cause} {ColumnChoice.Describe(columns)}{LookAlikesIn(columns, missing)} {CureFor(missing, unnamed, columns)}"
        );
        return true;
    }

    private static string LookAlikesIn(List<Column> columns, List<ColumnKind> missing)
    {
        var others = columns
            .Where(column => column.Header.Subject == ColumnKind.Head)
            .Take(10)
            .Select(column => column.Letter)
            .ToList();
        return missing.Contains(ColumnKind.Head) && others.Count > 0
            ? $" The head or pressure in {string.Join(", ", others)} is not the pump's total head, by its name."
            : "";
    }

    /// <summary>It offers a column only where no other is left.</summary>
    private static string CureFor(List<ColumnKind> missing, List<Column> unnamed, List<Column> columns)
    {
        if (
            missing is [ColumnKind.Head]
            && unnamed.Count > 1
            && unnamed.TrueForAll(column => column.Label != Nameplate.Blank)
        )
            return $"If the others are heads, give ?head={string.Join(',', unnamed.Take(30).Select(column => ColumnChoice.NameFor(column, columns)))}.";
        if (unnamed.Count != missing.Count)
            return $"Give {string.Join(" and ", missing.Select(kind => $"?{kind.Parameter}="))} with the header or the letter of its column.";

        var choices = missing.Zip(unnamed).ToList();
        var names = choices.Select(choice =>
            $"{choice.First.Parameter}={ColumnChoice.NameFor(choice.Second, columns)}"
        );
        var units = choices
            .Where(choice => choice.Second.Header.Units.Count == 0)
            .Select(choice => $"{choice.First.Parameter}Unit=")
            .ToList();
        var guess = string.Join(
            " and ",
            choices.Select(choice => $"{choice.Second.Letter} is the {JsonName.Of(choice.First)}")
        );
        return $"If {guess}, give ?{string.Join('&', names)}{(units.Count > 0 ? $", and its unit in {string.Join(" and ", units)}" : "")}.";
    }
}
