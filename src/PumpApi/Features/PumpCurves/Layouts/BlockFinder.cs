using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>Finds the tables of a sheet.</summary>
internal sealed class BlockFinder(Table sheet, CurvesQuery query, CancellationToken aborted)
{
    private const int MostHeaderRows = 3;

    /// <summary>How many of the lines before a table are read for its units and its pump.</summary>
    private const int MostNotes = 100;

    private readonly List<Row> rows = sheet.Rows.FindAll(row => !row.IsAComment);
    private readonly List<Row> comments =
    [
        .. sheet.Rows.Where(row => row.IsAComment).Select(row => row.WithoutCommentMark()),
    ];

    /// <summary>Those under a header that names a flow. None where no header names a head too.</summary>
    public List<Block> Headed()
    {
        List<(int Start, int Count, bool IsACurve)> headers = [];
        for (var index = 0; index < rows.Count; index++)
        {
            aborted.ThrowIfCancellationRequested();
            var isACurve = HeaderRows.NamesFlowAndHead(rows[index], query);
            if (!isACurve && !(headers.Count > 0 && HeaderRows.NamesFlowAndAnotherFigure(rows[index])))
                continue;

            var count = HeaderRowsFrom(index);
            headers.Add((index, count, isACurve));
            index += count - 1;
            if (headers.Count > PumpAssembly.MostTables)
                throw PumpAssembly.TooMany(rows[index]);
        }

        var ends = headers.Skip(1).Select(header => header.Start).Append(rows.Count);
        return
        [
            .. headers.Zip(ends, (header, end) =>
                BlockOf(header.Start, header.Count, end) with
                {
                    IsACurve = header.IsACurve,
                }
            ),
        ];
    }

    /// <summary>The first rows of numbers, under whatever names they have. Null where there are none.</summary>
    public Block? Unheaded()
    {
        var first = rows.FindIndex(HoldsAPoint);
        if (first < 0)
            return null;

        // The header is the highest of the rows above that the others continue.
        var start = Enumerable
            .Range(1, Math.Min(first, MostHeaderRows))
            .Select(count => first - count)
            .LastOrDefault(index => IsARowOfNames(rows[index]) && index + HeaderRowsFrom(index) == first, first);
        var block = BlockOf(start, first - start, rows.Count);

        // NumPy writes its header as a comment.
        var last = block.Comments.LastOrDefault();
        return
            start == first
            && last is not null
            && CellsOfComment(last) is var names
            && HeaderRows.NamesFlowAndHead(names, query)
            ? block with
            {
                Header = [names],
                Comments = block.Comments[..^1],
                IsACurve = true,
            }
            : block;
    }

    private static bool HoldsAPoint(Row row) =>
        row.Cells.Count(HeaderRows.IsANumber) > 1
        && !NamesAFlow(row)
        && !row.Filled.First().Text.EndsWith(':')
        && !StartsWithASetting(row);

    private static bool StartsWithASetting(Row row) =>
        HeaderParser.Parse(row.Filled.First().Text).Kind is ColumnKind.CurveSpeed or ColumnKind.CurveImpeller;

    private static bool NamesAFlow(Row row) =>
        row.Filled.Any(cell => !cell.StartsLikeANumber && HeaderParser.Parse(cell.Text).Kind == ColumnKind.Flow);

    private static bool IsARowOfNames(Row row) =>
        row.Filled.Count() > 1 && (NamesAFlow(row) || !Array.Exists(row.Cells, HeaderRows.IsANumber));

    private Row CellsOfComment(Row comment) =>
        sheet.Delimiter == ' ' ? comment with { Cells = [.. TextTable.SpacedCellsOf(comment[0].Text)] } : comment;

    private int HeaderRowsFrom(int start)
    {
        var count = 1;
        while (
            count < MostHeaderRows
            && start + count < rows.Count
            && HeaderRows.Continues(rows[start], rows[start + count])
        )
            count++;
        return count;
    }

    private List<Row> CommentsBefore(int number)
    {
        var byNumber = Comparer<Row>.Create((one, other) => one.Number.CompareTo(other.Number));
        var count = ~comments.BinarySearch(new Row(number, []), byNumber);
        return comments[Math.Max(0, count - MostNotes)..count];
    }

    private Block BlockOf(int start, int headerRows, int end)
    {
        var before = rows[Math.Max(0, start - MostNotes)..start];
        var lastNumbers = before.FindLastIndex(row => row.Cells.Count(cell => cell.IsABareNumber) > 1);
        var from = lastNumbers < 0 ? 0 : before[lastNumbers].Number;
        var until = start + headerRows < rows.Count ? rows[start + headerRows].Number : int.MaxValue;
        var isJustUnder = start > 0 && rows[start - 1].Number == rows[start].Number - 1;
        var declarations = before[(lastNumbers + 1)..].FindAll(UnitSources.AreDeclaredIn);
        return new Block(sheet, rows.GetRange(start, headerRows), rows[(start + headerRows)..end])
        {
            Upper = isJustUnder && headerRows > 0 && !declarations.Contains(rows[start - 1]) ? rows[start - 1] : null,
            Comments = [.. declarations, .. CommentsBefore(until).Where(comment => comment.Number > from)],
        };
    }
}
