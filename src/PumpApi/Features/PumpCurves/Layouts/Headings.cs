using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>Puts each column's header together from the rows that stand over it.</summary>
internal sealed class Headings
{
    private readonly Block block;

    /// <summary>The header's rows, with merged cells spread over their columns.</summary>
    private readonly List<Row> rows;
    private readonly Row? upper;
    private readonly bool upperMayQualify;

    private Headings(Block block)
    {
        this.block = block;
        var header = block.Header;
        rows =
        [
            .. header
                .Index()
                .Select(row =>
                    row.Index + 1 < header.Count ? block.Sheet.Spread(row.Item, header[row.Index + 1]) : row.Item
                ),
        ];
        if (block.Upper is not { } over)
            return;

        upper = block.Sheet.Spread(over, header[0]);
        var isATitle =
            over.Filled.Count() == 1
            && over.Cells.Length - 1 <= Array.FindIndex(header[0].Cells, cell => !cell.IsEmpty);
        var holdsValues = over.Filled.Any(cell => cell.StartsLikeANumber || cell.Text.Contains(':'));
        upperMayQualify = !isATitle && !holdsValues;
    }

    /// <summary>Those that have a name or a value.</summary>
    public static List<Column> ColumnsOf(Block block)
    {
        var headings = new Headings(block);
        var isADigitizers = block.Header is [var names, ..] && HeaderRows.IsADigitizers(names);
        var used = block
            .Header.Concat(block.Body)
            .SelectMany(row => row.Cells.Index())
            .Where(cell => !cell.Item.IsEmpty)
            .Select(cell => cell.Index)
            .Distinct()
            .Order();
        return [.. used.Select(index => isADigitizers ? headings.DigitizedAt(index) : headings.ColumnAt(index))];
    }

    private static bool SpeakOfTwoFigures(Header one, Header other) =>
        one.Subject is { } first && other.Subject is { } second && first != second;

    /// <summary>
    /// A digitized curve without a figure in its name is taken for a head, so one that ends a word is set apart
    /// first.
    /// </summary>
    private static string WithItsFigureApart(string title)
    {
        const int ShortestName = 3;
        if (HeaderParser.Parse(title).Subject is not null)
            return title;

        bool StartsAFigure(int place)
        {
            var tail = string.Concat(title[place..].TakeWhile(char.IsLetter));
            var meaning = Vocabulary.MeaningOf(tail);
            var isAFigure =
                (meaning & (Meaning.Head | Meaning.Efficiency | Meaning.Power | Meaning.Npsh)) != Meaning.None;

            // Many a pump's name ends in eta.
            return tail.Length >= ShortestName
                && isAFigure
                && (!meaning.HasFlag(Meaning.EfficiencySymbol) || char.IsDigit(title[place - 1]));
        }

        var start = Enumerable.Range(1, Math.Max(0, title.Length - 1)).FirstOrDefault(StartsAFigure);
        return start > 0 ? title.Insert(start, " ") : title;
    }

    private static string TextAt(Row? row, int index) =>
        row?[index] is { HasNoValue: false } cell ? Spelling.Shorten(cell.Text, 150) : "";

    private Column ColumnAt(int index)
    {
        var own = TextAt(rows.FirstOrDefault(), index);
        var header = HeaderParser.Parse(own);
        var label = header.Plate;
        List<string> texts = [own];
        foreach (var text in rows.Skip(1).Select(row => TextAt(row, index)).Where(text => text.Length > 0))
        {
            var part = HeaderParser.Parse(text);
            var isASpan = own == TextAt(rows[0], index - 1) || own == TextAt(rows[0], index + 1);
            var namesACurve = isASpan && text.Any(char.IsDigit) && part.Units.Count == 0 && part.Subject is null;
            if (namesACurve)
                label = Nameplate.OfTitle(text).Over(label);
            else
                header = SpeakOfTwoFigures(header, part) && isASpan ? part : header.With(part);

            label = label.Over(part.Plate);
            if (!UnitNames.IsOne(text))
                texts.Add(text);
        }

        var over = TextAt(upper, index);
        var group = HeaderParser.Parse(over);
        var qualifies =
            upperMayQualify
            && !group.HasUnknownWords
            && !SpeakOfTwoFigures(header, group)
            && !group.Has(Meaning.Pump | Meaning.Label | Meaning.NoFigure)
            && (group.Subject is not null || !header.Kind.IsAFlow || group.Has(Meaning.System));
        if (qualifies && over.Length > 0 && !header.Kind.TellsPumpsApart)
        {
            header = header.With(group);
            texts.Insert(0, over);
        }

        var namesOneOfSeveral = over.Length > 0 && !qualifies && upper?.Filled.Distinct().Count() > 1;
        return new Column(index, string.Join(' ', texts).Trim(), header)
        {
            OwnText = own,
            Label = label,
            Title = namesOneOfSeveral || group.Plate != Nameplate.Blank ? over : null,
        };
    }

    /// <summary>X is the flow. Y is the figure that the name over the pair speaks of, and else the head.</summary>
    private Column DigitizedAt(int index)
    {
        var axis = block.Header[0][index].Text;
        var title = TextAt(upper, index);
        var text = $"{title} {axis}".Trim();
        if (axis is "X" or "x")
            return new Column(index, text, new Header { Meanings = Meaning.Flow }) { OwnText = axis };

        var named = HeaderParser.Parse(WithItsFigureApart(title));
        var ownUnits = named.Units.Where(unit => UnitNames.Find(unit, QuantityKind.Flow) is null).ToList();
        var rest = Nameplate.TakeFrom(title).Remainder;

        // A line of "70%" or "5 hp" runs across the chart, and its Y is no pump's curve.
        var isAContour = ownUnits.Exists(unit => rest.Split(unit)[0].TrimEnd() is [.., >= '0' and <= '9']);
        if (isAContour || axis.Length == 0)
            return new Column(index, text, Header.Blank) { OwnText = axis };

        var meanings = named.Meanings & ~Meaning.Flow;
        var header = named.Subject is null
            ? new Header
            {
                Meanings = Meaning.Head | (meanings & (Meaning.System | Meaning.OtherHead)),
                Units = ownUnits,
            }
            : named with
            {
                Meanings = meanings,
                Units = ownUnits,
                HasFactor = false,
            };
        var name = named.Subject is null && ownUnits.Count == 0 && named.Plate == Nameplate.Blank ? title : named.Rest;
        var isNamed =
            name.Length > 0
            && (
                named.HasUnknownWords
                || named.Has(Meaning.Pump | Meaning.Label)
                || (named.Has(Meaning.Variant) && name.Any(char.IsDigit))
            );
        return new Column(index, text, header)
        {
            OwnText = axis,
            Label = isNamed ? named.Plate.Named(name) : named.Plate,
        };
    }
}
