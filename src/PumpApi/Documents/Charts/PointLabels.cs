using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace PumpApi.Documents.Charts;

/// <summary>
/// Puts each label beside its point, inside the plot and clear of the others. One that finds no room is left out.
/// </summary>
internal sealed class PointLabels(Axis across) : Annotation
{
    private const double TextSize = Chart.TextSize;
    private const double Gap = 9;

    private readonly List<(Axis Axis, DataPoint Point, string Text, bool ToTheRight)> labels = [];
    private readonly List<(Axis Axis, DataPoint Point)> marks = [];

    public void KeepClear(Axis axis, DataPoint mark) => marks.Add((axis, mark));

    public void Add(Axis axis, DataPoint point, string text, bool toTheRight) =>
        labels.Add((axis, point, text, toTheRight));

    public override void Render(IRenderContext rc)
    {
        var taken = marks
            .Select(mark => across.Transform(mark.Point.X, mark.Point.Y, mark.Axis))
            .Select(at => new OxyRect(at.X - 5, at.Y - 5, 10, 10))
            .ToList();
        var area = PlotModel.PlotArea;
        foreach (var (axis, point, text, toTheRight) in labels)
        {
            var at = across.Transform(point.X, point.Y, axis);
            var width = rc.MeasureText(text, PlotModel.DefaultFont, TextSize).Width + 4;
            var height = TextSize + 3;
            OxyRect[] places = toTheRight
                ? [new(at.X + Gap, at.Y - (height / 2), width, height)]
                :
                [
                    new(at.X + Gap, at.Y - Gap - height, width, height),
                    new(at.X - Gap - width, at.Y - height - 2, width, height),
                    new(at.X + Gap, at.Y + Gap, width, height),
                    new(at.X - Gap - width, at.Y + Gap, width, height),
                    new(at.X + Gap, at.Y + (3 * Gap), width, height),
                    new(at.X + Gap, at.Y - (3 * Gap) - height, width, height),
                ];
            var index = Array.FindIndex(places, place =>
                area.Contains(place.TopLeft)
                && area.Contains(place.BottomRight)
                && !taken.Exists(other => Overlap(place, other))
            );
            if (index < 0)
                continue;
            taken.Add(places[index]);
            var corner = new ScreenPoint(
                Math.Clamp(at.X, places[index].Left, places[index].Right),
                Math.Clamp(at.Y, places[index].Top, places[index].Bottom)
            );
            // Among many marks, only a line shows which one is meant.
            if (!toTheRight)
                rc.DrawLine([at, corner], OxyColors.DimGray, 1, EdgeRenderingMode.Automatic);
            rc.DrawRectangle(
                places[index],
                OxyColor.FromAColor(200, OxyColors.White),
                OxyColors.Undefined,
                0,
                EdgeRenderingMode.Automatic
            );
            rc.DrawText(
                places[index].Center,
                text,
                OxyColors.Black,
                PlotModel.DefaultFont,
                TextSize,
                horizontalAlignment: HorizontalAlignment.Center,
                verticalAlignment: VerticalAlignment.Middle
            );
        }
    }

    private static bool Overlap(OxyRect one, OxyRect other) =>
        one.Left < other.Right && other.Left < one.Right && one.Top < other.Bottom && other.Top < one.Bottom;
}
