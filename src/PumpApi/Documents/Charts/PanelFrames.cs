using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace PumpApi.Documents.Charts;

/// <summary>Gives each panel a frame of its own, and clears the grid from between them.</summary>
internal sealed class PanelFrames(IReadOnlyList<Axis> axes) : Annotation
{
    public override OxyRect GetClippingRect() => OxyRect.Everything;

    public override void Render(IRenderContext rc)
    {
        var area = PlotModel.PlotArea;
        var frames = axes.Select(axis => new OxyRect(
                new ScreenPoint(area.Left, axis.ScreenMin.Y),
                new ScreenPoint(area.Right, axis.ScreenMax.Y)
            ))
            .ToList();
        foreach (var (upper, lower) in frames.Zip(frames.Skip(1)))
            rc.FillRectangle(
                new OxyRect(upper.BottomLeft, lower.TopRight),
                OxyColors.White,
                EdgeRenderingMode.PreferSharpness
            );
        foreach (var frame in frames)
            rc.DrawRectangle(frame, OxyColors.Undefined, OxyColors.Black, 1, EdgeRenderingMode.PreferSharpness);
    }
}
