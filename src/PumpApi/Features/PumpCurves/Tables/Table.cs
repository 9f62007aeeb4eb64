namespace PumpApi.Features.PumpCurves.Tables;

/// <summary>A row that is not empty, with its number as a spreadsheet shows it.</summary>
internal sealed record Row(int Number, Cell[] Cells)
{
    public Cell this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : Cell.Empty;

    public string Path => $"row {Number}";

    public IEnumerable<Cell> Filled => Cells.Where(cell => !cell.IsEmpty);

    public string Quoted => Spelling.Quote(string.Join(' ', Filled.Select(cell => cell.Text)));

    /// <summary>A # that stands alone before other cells heads a column of row numbers.</summary>
    public bool IsAComment =>
        Cells[0].Text.StartsWith('#') && !Cells[0].IsAnError && (Cells[0].Text != "#" || Cells.Length == 1);

    public static Row? Of(int number, IEnumerable<Cell> all)
    {
        Cell[] cells = [.. all];
        var last = Array.FindLastIndex(cells, cell => !cell.IsEmpty);
        return last < 0 ? null : new Row(number, cells[..(last + 1)]);
    }

    public Row WithoutCommentMark() => this with { Cells = [Cell.Of(Cells[0].Text.TrimStart('#')), .. Cells[1..]] };
}

/// <summary>A worksheet, or the whole of a text file.</summary>
/// <param name="Name">Of a worksheet.</param>
/// <param name="Rows">Those that are not empty.</param>
/// <param name="Delimiter">Of a text file.</param>
internal sealed record Table(string? Name, List<Row> Rows, char? Delimiter = null)
{
    /// <summary>Room for the most pumps with the most points each, and no more than fits in memory.</summary>
    public const int MostCells = 2_000_000;

    public bool IsHidden { get; init; }

    /// <summary>The first and last column of each merged range, by the number of its first row.</summary>
    public ILookup<int, (int First, int Last)>? Merges { get; init; }

    /// <summary>A sentence to follow a refusal, where formulas may be its cause.</summary>
    public string FormulaHint =>
        Rows.Exists(row => row.Cells.Contains(Cell.Uncalculated))
            ? " The workbook's formulas have no results: open it in a spreadsheet, and save it again."
            : "";

    public static Refusal TooManyCells() =>
        Refusal.At(Faults.Root, $"The file has more than {MostCells} cells. Send the curves alone.");

    /// <summary>
    /// A row of a header, with each cell repeated over the columns that it stands over. Where nothing says that cells
    /// are merged, as in CSV, a cell stands over the names that follow beneath it.
    /// </summary>
    public Row Spread(Row upper, Row lower)
    {
        var merges = Merges?[upper.Number].Where(merge => merge.Last > merge.First).ToList() ?? [];
        var cells = new Cell[Math.Max(upper.Cells.Length, lower.Cells.Length)];
        for (var column = 0; column < cells.Length; column++)
        {
            var namesFollow = !lower[column].IsEmpty && !lower[column - 1].IsEmpty;
            var goesOn =
                merges.Count > 0 ? merges.Exists(merge => column > merge.First && column <= merge.Last) : namesFollow;
            cells[column] = upper[column].IsEmpty && goesOn ? cells[column - 1] : upper[column];
        }

        return upper with
        {
            Cells = cells,
        };
    }
}
