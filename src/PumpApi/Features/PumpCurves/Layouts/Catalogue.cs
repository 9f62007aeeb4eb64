using PumpApi.Features.PumpCurves.Numbers;
using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>
/// A table that lies on its side: flows across the top, and a row of heads for each model. Catalogues of small pumps
/// have the heads across the top instead, and flows under them.
/// </summary>
internal sealed class Catalogue
{
    private const int LeastPoints = 3;
    private const int MostNotes = 100;

    /// <summary>How many rows over the numbers may hold their name.</summary>
    private const int RowsOfNames = 3;

    private readonly Table sheet;
    private readonly Row top;
    private readonly List<int> places;
    private readonly Column axis;
    private readonly List<Row> above;

    private Catalogue(Table sheet, Row top, List<int> places, Column axis, List<Row> above) =>
        (this.sheet, this.top, this.places, this.axis, this.above) = (sheet, top, places, axis, above);

    private List<Row> Body { get; } = [];

    private ColumnKind UnnamedFigure => axis.Kind == ColumnKind.Flow ? ColumnKind.Head : ColumnKind.Flow;

    /// <summary>Each of a sheet.</summary>
    public static List<Catalogue> In(Table sheet, CancellationToken aborted)
    {
        var rows = sheet.Rows.FindAll(row => !row.IsAComment);
        List<Catalogue> found = [];
        var lastValues = -1;
        foreach (var (index, row) in rows.Index().Until(aborted))
        {
            var last = found.LastOrDefault();
            var next = StartingAt(sheet, row, rows[Math.Max(lastValues + 1, index - RowsOfNames)..index]);
            var isOfTheSameAxis = next is not null && (last is null || next.axis.Kind == last.axis.Kind);

            // A second row of flows gives them in another unit.
            var repeatsTheAxis = isOfTheSameAxis && last is { Body: [] };
            if (repeatsTheAxis)
                continue;
            if (isOfTheSameAxis)
                found.Add(Given(next));
            else
                last?.Body.Add(row);

            lastValues = !isOfTheSameAxis && last?.HoldsValues(row) is true ? index : lastValues;
            if (found.Count > PumpAssembly.MostPumps)
                throw PumpAssembly.TooMany(row);
        }

        found.RemoveAll(catalogue => !catalogue.LiesOnItsSide);
        return found;
    }

    public List<RawPump> ReadPumps(CurvesQuery query, Findings findings, List<Column> columns)
    {
        var rows = Body.FindAll(row => HoldsValues(row) && query.Takes(row));
        if (rows.Count > PumpAssembly.MostTables)
            throw PumpAssembly.TooMany(rows[PumpAssembly.MostTables]);

        var numbers = CellReader.Of(rows.Prepend(top).SelectMany(CellsOf), sheet.Delimiter, query.DecimalMark);
        var notes = sheet
            .Rows.Take(MostNotes)
            .Where(row => row.IsAComment)
            .Select(row => row.WithoutCommentMark())
            .Concat(above)
            .Concat(Body.Where(row => !HoldsValues(row)));
        var units = new UnitSources(query, notes.Take(MostNotes), findings);
        List<Column> all = [axis];
        var reader = new SampleReader(all, units, findings);
        List<double?> Read(Row row, Column series)
        {
            series.Numbers = numbers.Along(CellsOf(row));
            series.Unit = units.For(series);
            columns.Add(series);
            places.ForEach(place => reader.WarnIfUncalculated(row, place));
            return places.ConvertAll(place => reader.ValueOf(row[place], series, row));
        }

        var across = Read(top, axis);
        var labels = new CatalogueLabels([.. above, top], width: places[0]);
        var names = labels.NameColumn(Body.First(HoldsValues), query, findings);
        var common = NameplateRows.Read(above.Where(row => row.Filled.Count() <= 3), numbers, findings);
        OrderedDictionary<string, RawPump> pumps = [];
        var name = "";
        var heading = Header.Blank;
        foreach (var row in rows.Until(findings.Aborted))
        {
            name = names is { } place && !row[place].HasNoValue ? row[place].Text : name;

            // One merged "H (m)" stands beside all the models.
            var (text, own) = labels.NameOfFigure(row, names);
            heading = own ?? (heading.Kind == UnnamedFigure ? heading : Header.Blank);
            var series = new Column(0, text, heading)
            {
                Path = row.Path,
                Kind = heading == Header.Blank ? UnnamedFigure : heading.Kind,
            };
            if (!IsRead(series.Kind, query))
            {
                series.Ignore();
                columns.Add(series);
                continue;
            }

            pumps.TryAdd(
                name,
                new RawPump(name.Length > 0 ? Nameplate.OfTitle(name).Over(common) : common, findings.Sheet, row)
            );
            Add(pumps[name], series.Kind, across, Read(row, series), row);
            if (series.Kind == ColumnKind.Efficiency)
                reader.ScaleFractions(pumps[name], series, CellsOf(row));
        }

        return [.. pumps.Values];
    }

    /// <summary>Null unless its last cells are numbers in order, under or beside the name of a flow or a head.</summary>
    private static Catalogue? StartingAt(Table sheet, Row row, List<Row> above)
    {
        var start = Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty && !HeaderRows.IsANumber(cell)) + 1;
        List<int> places = [.. Enumerable.Range(start, row.Cells.Length - start).Where(place => !row[place].IsEmpty)];
        if (places.Count < LeastPoints || places[0] == 0)
            return null;

        var beside = row.Cells[..start].Reverse().Where(cell => !cell.IsEmpty).Take(2).Select(cell => cell.Text);
        var over = above
            .Where(other => other.Cells.Length <= places[0] + 1)
            .Select(other => other[places[0]].Text)
            .Reverse();
        var texts = beside
            .Concat(over)
            .Where(text => text.Length > 0 && HeaderParser.Parse(text).Kind is ColumnKind.Flow or ColumnKind.Head)
            .ToList();
        if (texts.Count == 0)
            return null;

        // The nearest name tells what they are, and another of that kind may give the unit.
        var header = HeaderParser.Parse(texts[0]);
        var withUnit = texts
            .Select(HeaderParser.Parse)
            .FirstOrDefault(other => other.Kind == header.Kind && other.Units.Count > 0);
        return new Catalogue(
            sheet,
            row,
            places,
            new Column(0, texts[0], withUnit ?? header) { Path = row.Path },
            above
        );
    }

    /// <summary>Where numbers stand under the name of the flow, the table is an ordinary one with numbers for names.</summary>
    private bool LiesOnItsSide
    {
        get
        {
            var named = Array.FindIndex(top.Cells, cell => cell.Text == axis.OwnText);
            var rows = Body.FindAll(HoldsValues);
            return rows.Count > 0
                && rows.TrueForAll(row => !row[named].IsABareNumber)
                && rows[0].Cells.Take(places[0]).Any(cell => !cell.IsEmpty);
        }
    }

    private IEnumerable<Cell> CellsOf(Row row) => places.Select(place => row[place]);

    private bool HoldsValues(Row row) => CellsOf(row).Count(HeaderRows.IsANumber) > 1;

    private bool IsRead(ColumnKind kind, CurvesQuery query)
    {
        var isDeclined = query.Choices.Any(choice => choice.Kind == kind && ColumnChoice.IsNone(choice.Text));
        return axis.Kind == ColumnKind.Flow ? kind.IsAFigure && !isDeclined : kind == ColumnKind.Flow;
    }

    private static void Add(RawPump pump, ColumnKind kind, List<double?> across, List<double?> values, Row row)
    {
        foreach (var pair in across.Zip(values))
        {
            if (pair is not ({ } shared, { } own))
                continue;
            if (kind == ColumnKind.Flow)
                pump.Add(ColumnKind.Head, new Sample(own, shared, row));
            else
                pump.Add(kind, new Sample(shared, own, row));
        }
    }
}
