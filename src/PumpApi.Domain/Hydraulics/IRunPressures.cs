namespace PumpApi.Domain.Hydraulics;

/// <summary>The static pressures along a run of segments, as its line or its network knows them. Each is null where there is none.</summary>
internal interface IRunPressures
{
    SegmentPressure? GreatestIn(int segment);

    /// <summary>On the side of a piece of equipment that the flow comes from.</summary>
    AbsolutePressure? AtInletOf(int segment, int equipment);
}

/// <summary>A pressure in a segment, with the point of its profile that has it, if it has a profile.</summary>
internal readonly record struct SegmentPressure(GaugePressure Pressure, SurveyPoint? Point = null);
