using PumpApi.Domain.Studies;

namespace PumpApi.Results.Lines;

/// <summary>What is in doubt in the way a line's segments were typed.</summary>
internal static class LineTyping
{
    public static Judgment JudgmentOf(this LineSystemInput request, PumpSizing sizing) =>
        sizing.Judgment.With(request.DoubtsOf(sizing.System));

    public static Judgment JudgmentOf(this LineSystemInput request, OperatingPoint point) =>
        point.Judge().With(request.DoubtsOf(point.Working));

    public static List<Warning> DoubtsOf(this LineSystemInput request, OperatingCase one) =>
        request.DoubtsOf(one.Sizing?.System ?? Given(one.Point).Working);

    public static List<Warning> DoubtsOf(this LineSystemInput request, SystemFlow system) =>
        request.DoubtsOf(system.Suction, system.Discharge);

    public static List<Warning> DoubtsOf(this LineSystemInput request, params ReadOnlySpan<LineFlow> lines)
    {
        List<Warning> warnings = [];
        foreach (var line in lines)
        {
            var side = line.Line.Side;
            var typed = side == Side.Suction ? request.Suction : request.Discharge;
            var path = new InputPath(side).ToFieldPath();
            foreach (var (index, segment) in (typed?.Segments ?? []).Index())
            {
                var doubts = TypingDoubts.Of(segment, request.UnitSystem);
                doubts.AddWarnings(warnings, path.Item("segments", index), line.Run.Segments[index].Friction.Velocity);
            }
        }

        return warnings;
    }
}
