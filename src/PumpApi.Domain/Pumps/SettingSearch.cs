namespace PumpApi.Domain.Pumps;

/// <summary>A speed, a trim or a head that was tried, and by how much it exceeded what is needed.</summary>
/// <param name="Setting">What was tried.</param>
/// <param name="Margin">Under 0 where it fell short; −∞ where it gave nothing to judge.</param>
internal readonly record struct Trial(double Setting, double Margin);

/// <summary>Finds the least speed, trim or head that is enough, for a line or for a network.</summary>
/// <param name="marginAt">Tries a setting.</param>
/// <param name="resolution">Settings that are closer than this are not told apart.</param>
/// <param name="negligibleMargin">A margin that is nearer to 0 than this ends the search.</param>
internal sealed class SettingSearch(Func<double, double> marginAt, double resolution, double negligibleMargin)
{
    private const int MostTrials = 200;

    /// <summary>The secant method has this many trials to halve the bracket or the margin.</summary>
    private const int TrialsOfARound = 4;

    public Trial Try(double setting) => new(setting, marginAt(setting));

    /// <summary>
    /// The secant method, kept between a setting that falls short and one that is enough. Returns one that is only
    /// just enough.
    /// </summary>
    public double Between(Trial low, Trial high)
    {
        var older = low;
        var newer = high;
        var widthBefore = double.PositiveInfinity;
        for (var trials = 1; trials <= MostTrials && high.Setting - low.Setting > resolution; trials++)
        {
            var width = high.Setting - low.Setting;
            var endsARound = trials % TrialsOfARound == 0;
            var isStuck = endsARound && width > widthBefore / 2 && Math.Abs(newer.Margin) > Math.Abs(older.Margin) / 2;
            if (endsARound)
                widthBefore = width;

            var secant = Secant(older, newer);
            var isInBracket = secant > low.Setting && secant < high.Setting;
            var guess = isInBracket && !isStuck ? secant : (low.Setting + high.Setting) / 2;

            older = newer;
            newer = Try(guess);
            if (Math.Abs(newer.Margin) < negligibleMargin)
                return guess + resolution;

            if (newer.Margin < 0)
                low = newer;
            else
                high = newer;
        }

        return high.Setting;
    }

    /// <summary>Where the line through two trials meets 0.</summary>
    private static double Secant(Trial one, Trial other) =>
        other.Setting - (other.Margin * (other.Setting - one.Setting) / (other.Margin - one.Margin));
}
