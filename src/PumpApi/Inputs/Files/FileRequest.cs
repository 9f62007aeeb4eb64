namespace PumpApi.Inputs.Files;

/// <summary>A request whose system is an EPANET file.</summary>
internal abstract class FileRequest<TInput> : SystemRequest<TInput>
    where TInput : FileInput, new()
{
    /// <summary>Whether the answer holds a picture, for which the file's positions are read.</summary>
    internal bool IsDrawn { get; set; }

    /// <summary>Only past time 0 do the file's rules, times and prices count.</summary>
    internal virtual bool IsRun => System.At?.Seconds > 0;

    internal override long Effort =>
        IsRun
            ? RunRules.Effort
            : (System.File?.Links.Count ?? 0) * (5 + (3L * ((System as SteadyFileInput)?.CurveQuery?.PointCount ?? 0)));

    /// <summary>A file has several times the links of a JSON body of its size.</summary>
    internal override bool IsHuge => System.File?.Links.Count > 60_000;
}
