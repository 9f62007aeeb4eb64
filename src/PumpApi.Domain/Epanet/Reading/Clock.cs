namespace PumpApi.Domain.Epanet.Reading;

/// <summary>Reads a time: decimal hours or h:mm[:ss], perhaps with AM or PM; or a number with its unit.</summary>
internal static class Clock
{
    public const long Hour = 3600;
    public const long Day = 24 * Hour;

    private const double MostHours = 1e9;

    public static long SecondsAt(LineReader line, int token) =>
        (long)Math.Round(ExactSecondsAt(line, token), MidpointRounding.AwayFromZero);

    /// <summary>As EPANET reads the time of a control or a rule, so that 1:05 is a second short.</summary>
    public static long TruncatedSecondsAt(LineReader line, int token) => (long)ExactSecondsAt(line, token);

    private static double ExactSecondsAt(LineReader line, int token)
    {
        if (HoursOf(line, token) is >= 0 and <= MostHours and var hours)
            return hours * Hour;
        line.Refuse(token, "time", "such as 1.5, 1:30, 90 MIN or 1:30 PM");
        return Hour;
    }

    private static double HoursOf(LineReader line, int token)
    {
        var text = line[token];
        var hours = 0.0;
        var perHour = 1.0;
        foreach (var part in text.Split(':'))
        {
            hours += PlainNumber.TryParse(text[part], out var number) ? number / perHour : double.NaN;
            perHour *= 60;
        }

        var unit = token + 1;
        if (unit >= line.Count || line.Is(unit, "DISABLE") || line.Is(unit, "HOU"))
            return hours;
        if (line.Is(unit, "AM") && hours < 13)
            return hours % 12;
        if (line.Is(unit, "PM") && hours < 13)
            return (hours % 12) + 12;
        if (text.Contains(':'))
            return double.NaN;
        if (line.Is(unit, "SEC"))
            return hours / Hour;
        if (line.Is(unit, "MIN"))
            return hours / 60;
        return line.Is(unit, "DAY") ? hours * 24 : double.NaN;
    }
}
