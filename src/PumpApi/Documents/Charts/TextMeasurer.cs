using OxyPlot;

namespace PumpApi.Documents.Charts;

/// <summary>
/// Generous widths for Arial and its stand-ins. OxyPlot's own are too narrow, which cuts legends off, and know no
/// script but Latin.
/// </summary>
internal sealed class TextMeasurer : RenderContextBase
{
    public override int ClipCount => 0;

    public override OxySize MeasureText(
        string text,
        string? fontFamily = null,
        double fontSize = 10,
        double fontWeight = 500
    ) =>
        new(
            fontSize
                * (text ?? "").Sum(letter =>
                    letter switch
                    {
                        ' ' or '.' or ',' or ':' or '/' or '(' or ')' or 'i' or 'l' or 't' or 'f' or 'r' => 0.34,
                        'W' or 'M' or 'm' or '@' or '%' or > 'ÿ' => 1.02,
                        'w' or '&' or (>= 'A' and <= 'Z') or > '~' => 0.78,
                        _ => 0.58,
                    }
                ),
            1.15 * fontSize
        );

    // It only measures: the exporter draws.
    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => throw new NotSupportedException();

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => throw new NotSupportedException();

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string? fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    ) => throw new NotSupportedException();

    public override void PushClip(OxyRect clippingRectangle) => throw new NotSupportedException();

    public override void PopClip() => throw new NotSupportedException();
}
