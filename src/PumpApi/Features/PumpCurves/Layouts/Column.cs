using PumpApi.Features.PumpCurves.Numbers;
using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>A column under its header, and how it is read.</summary>
internal sealed class Column(int index, string text, Header header)
{
    public int Index => index;

    /// <summary>As it stands in the file; of several rows, joined.</summary>
    public string Text => Spelling.Shorten(text, LabelReader.Longest);

    /// <summary>The cell of the header's main row.</summary>
    public string OwnText
    {
        get => field ?? text;
        init;
    }

    public Header Header => header;

    public ColumnKind Kind { get; set; } = header.Kind;

    public Certainty Certainty { get; set; } = header.Classify().Certainty;

    /// <summary>Which of several curves side by side it belongs to.</summary>
    public Nameplate Label { get; set; } = header.Plate;

    /// <summary>A name over it in the row above the header. It is its label where the table has several heads.</summary>
    public string? Title { get; init; }

    /// <summary>Of its bare numbers.</summary>
    public CellUnit? Unit { get; set; }

    public CellReader Numbers { get; set; } = CellReader.Of([], null, null);

    public bool IsChosen => Certainty == Certainty.ChosenByCaller;

    public string Letter => Letters.Of(index);

    public string Path
    {
        get => field ?? $"column {Letter}";
        init;
    }

    public string Name => text.Length > 0 ? $"{Path} ({Spelling.Quote(text)})" : Path;

    public void Ignore() => (Kind, Unit) = (ColumnKind.Ignored, null);
}
