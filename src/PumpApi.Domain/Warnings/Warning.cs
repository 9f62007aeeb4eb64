namespace PumpApi.Domain.Warnings;

/// <summary>A reason to doubt a result that was computed.</summary>
/// <param name="code">What is doubtful.</param>
/// <param name="path">The input concerned, such as <c>discharge.segments[0].roughness</c>.</param>
/// <param name="message">
/// The figure and the limit. Its quantities are put in the reader's units when it is described.
/// </param>
public sealed class Warning(WarningCode code, string path, FormattableString message)
{
    public WarningCode Code => code;

    public string Path => path;

    /// <summary>The same, opening with what it is about, such as a link or a case.</summary>
    public Warning About(string subject) => new(code, path, $"{subject}: {message}");

    public string Describe(UnitSystem units) => Figures.Describe(message, units);

    public string Describe(ResultUnits units) => units.Describe(message);
}
