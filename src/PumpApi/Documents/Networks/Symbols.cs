using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Networks;

/// <summary>
/// The usual symbols, drawn around a point. A link's symbol points along the link, to the right when it is not turned.
/// </summary>
internal static class Symbols
{
    private const string Bowtie = "M-10 -7V7L10 -7V7Z";

    public static void DrawNode(Canvas canvas, Node node, Point at, string color)
    {
        switch (node)
        {
            case Vessel { IsOutlet: true }:
                canvas.Shape("M-11 -7L0 6L11 -7M0 6V13", at, "white", color);
                break;
            case Vessel vessel:
                var isOpen = vessel.Pressure == default || vessel.Pressure == GaugePressure.FromPascals(0);
                canvas.Shape(isOpen ? "M-15 -13V12H15V-13" : "M-15 -8Q0 -18 15 -8V8Q0 18 -15 8Z", at, "white", color);
                canvas.Shape("M-13.5 -4H13.5V8H-13.5Z", at, "#BFDFF3", "none");
                break;
            case Junction junction:
                if (junction.Emitter is not null)
                    canvas.Shape("M0 0L-7 11M0 0V12M0 0L7 11", at, "none", Canvas.Blue);
                if (junction.HasAirValve)
                    canvas.Shape("M0 0V-6M-6 -6H6L0 -15Z", at, "white", color);
                canvas.Shape(Circle(3.2), at, color, color);
                break;
        }
    }

    public static bool HasOne(Link link) => link.Kind != LinkKind.Pipe || link.HasCheckValve;

    public static void DrawLink(
        Canvas canvas,
        LinkKind kind,
        bool hasCheckValve,
        Point at,
        double degrees,
        string color
    )
    {
        // A stem stays on top, whichever way the link runs.
        var upright = Math.Abs(degrees) > 90 ? degrees + 180 : degrees;
        switch (kind)
        {
            case LinkKind.Pump:
                canvas.Shape(Circle(13), at, "white", color);
                canvas.Shape("M-6.5 -11.2L13 0L-6.5 11.2Z", at, color, color, degrees);
                break;
            case LinkKind.Pipe when hasCheckValve:
                canvas.Shape("M-7 -7V7L7 0ZM7 -7V7", at, "white", color, degrees);
                break;
            case LinkKind.OtherValve:
                canvas.Shape(Bowtie, at, "white", color, degrees);
                break;
            case not LinkKind.Pipe:
                var actuator =
                    kind == LinkKind.FlowControlValve ? "M0 0V-9M-5 -9H5V-15H-5Z" : "M0 0V-9M-7 -9A7 6 0 0 1 7 -9Z";
                canvas.Shape(Bowtie + actuator, at, "white", color, upright);
                break;
        }
    }

    public static void DrawArrow(Canvas canvas, Point at, double degrees) =>
        canvas.Shape("M-4 -3.5L5 0L-4 3.5Z", at, Canvas.Blue, Canvas.Blue, degrees);

    public static void DrawGoverning(Canvas canvas, Point at) => canvas.Shape(Circle(17), at, "#D9F2EA", Canvas.Green);

    public static string Circle(double radius)
    {
        var r = Canvas.Number(radius);
        return $"M-{r} 0A{r} {r} 0 1 0 {r} 0A{r} {r} 0 1 0 -{r} 0Z";
    }
}
