using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>Tells to which pump each row belongs, where several are stacked in one table.</summary>
internal sealed class Grouping(Layout layout, List<Row> rows, Findings findings)
{
    /// <summary>An induction motor slows by up to this share under load, so a test's speeds differ within one curve.</summary>
    private const double Slip = 0.04;

    /// <summary>The nameplate of each row, from its own cells.</summary>
    public List<Nameplate> Plates()
    {
        var plates = rows.ConvertAll(_ => Nameplate.Blank);
        var candidates = layout.Columns.FindAll(column => column.Kind.TellsPumpsApart);
        var byCertainty = candidates
            .OrderBy(column => column.Certainty == Certainty.Implied)
            .ThenBy(column => column.Header.Has(Meaning.Variant) && column.Kind == ColumnKind.Tag);
        foreach (var column in byCertainty.Until(findings.Aborted))
        {
            var cells = CarriedDown(column);
            var isASecondSetting =
                column.Kind != ColumnKind.Tag && candidates.Find(other => other.Kind == column.Kind) != column;
            var isASettingsName = column.Kind != ColumnKind.Tag && !cells.Exists(cell => cell.Text.Any(char.IsDigit));
            if (
                isASecondSetting
                || isASettingsName
                || (column.Certainty == Certainty.Implied && !TellsCurvesApart(column, cells, plates))
            )
                column.Ignore();
            else
                plates = With(column, cells, plates);
        }

        return WithSpeedsOfTests(plates);
    }

    /// <summary>An empty cell goes on from the one above, as under merged cells.</summary>
    private List<Cell> CarriedDown(Column column)
    {
        var standing = Cell.Empty;
        return rows.ConvertAll(row => standing = row[column.Index].HasNoValue ? standing : row[column.Index]);
    }

    /// <summary>A column such as Name or ID names curves only where its values repeat, and say more than the others.</summary>
    private bool TellsCurvesApart(Column column, List<Cell> cells, List<Nameplate> plates)
    {
        var groups = plates.Zip(cells).CountBy(key => key).ToList();
        var allRepeat = groups.TrueForAll(group => group.Value > 1 && !group.Key.Second.IsEmpty);
        var splitsFurther = groups.Count > plates.Distinct().Count();
        var givesTheOnlyName =
            column.Header.Has(Meaning.Pump | Meaning.Label) && plates.TrueForAll(plate => plate.Name is null);

        // Remarks such as "BEP", or a type of "measured", stand along one run of flows.
        var mayBeRemarks = column.Header.Has(Meaning.Variant) || rows.Exists(row => row[column.Index].HasNoValue);
        var flow = layout.Series[0].Flow;
        var flows = rows.Select(row => flow.Numbers.NumberIn(row[flow.Index])).OfType<double>().ToList();
        var flowsRunOn = flows.Zip(flows.Skip(1)).All(pair => pair.First < pair.Second);
        return allRepeat && (splitsFurther ? !(mayBeRemarks && flowsRunOn) : givesTheOnlyName);
    }

    private List<Nameplate> With(Column column, List<Cell> cells, List<Nameplate> plates)
    {
        Dictionary<(Nameplate, Cell), Nameplate> read = [];
        return
        [
            .. rows.Select(
                (row, index) =>
                {
                    var key = (plates[index], cells[index]);
                    if (!read.TryGetValue(key, out var plate))
                        read[key] = plate = cells[index].IsEmpty
                            ? plates[index]
                            : Read(column, cells[index], row, plates[index]);
                    return plate;
                }
            ),
        ];
    }

    private Nameplate Read(Column column, Cell cell, Row row, Nameplate plate)
    {
        if (column.Kind == ColumnKind.Tag)
            return plate.Named(
                cell.IsABareNumber && column.Header.Units is [var unit] ? $"{cell.Text} {unit}" : cell.Text
            );
        if (plate.With(column.Kind, cell, column.Numbers, column.Unit?.Unit.Symbol) is { } stated)
            return stated;

        // Without a unit an impeller is no size, but it still tells pumps apart.
        var isABareImpeller = column is { Kind: ColumnKind.CurveImpeller, Unit: null } && cell.IsABareNumber;
        if (column.IsChosen || isABareImpeller)
            return plate.Named(cell.Text);

        if (column.Unit is null && cell.IsABareNumber)
            layout.Units.Refuse(column, layout.Columns);
        else
            findings.Fail(
                row.Path,
                $"{Spelling.Quote(cell.Text)} in {column.Name} is no {JsonName.Of(column.Kind)} that a pump has. Give "
                    + $"?pump={ColumnChoice.NameFor(column, layout.Columns)} to take its values as names, or ?pump=none."
            );
        return plate;
    }

    /// <summary>Where points have speeds of their own, those within a motor's slip are one curve, at their middle speed.</summary>
    private List<Nameplate> WithSpeedsOfTests(List<Nameplate> plates)
    {
        var hasSinglePoints = plates.CountBy(plate => plate).Any(group => group is { Value: 1, Key.Speed: not null });
        if (!hasSinglePoints)
            return plates;

        var joined = plates.ToList();
        foreach (
            var pump in plates
                .Index()
                .Where(row => row.Item.Speed is not null)
                .GroupBy(row => row.Item with { Speed = null })
        )
        {
            var bySpeed = pump.Select(row => (row.Index, Speed: Given(row.Item.Speed)))
                .OrderBy(row => row.Speed.Rpm)
                .ToList();
            for (var start = 0; start < bySpeed.Count; )
            {
                var slowest = bySpeed[start].Speed;
                var curve = bySpeed.Skip(start).TakeWhile(row => row.Speed.Rpm <= (1 + Slip) * slowest.Rpm).ToList();
                var middle = curve[curve.Count / 2].Speed;
                curve.ForEach(row => joined[row.Index] = pump.Key with { Speed = middle });
                if (curve[^1].Speed != slowest)
                    findings.Warn(
                        WarningCode.InputNotUsed,
                        rows[curve.Min(row => row.Index)].Path,
                        $"The speeds from here on run from {slowest} to {curve[^1].Speed}. The points are taken as they stand, as one curve at {middle}."
                    );
                start += curve.Count;
            }
        }

        return joined;
    }
}
