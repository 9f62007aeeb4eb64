namespace PumpApi.Domain.Tests.Simulation;

/// <summary>What a run keeps of its steps.</summary>
public class TallyTests
{
    [Fact]
    public void A_trace_keeps_only_the_ends_of_a_level_stretch()
    {
        var trace = new Trace();

        foreach (var (time, value) in ((double[])[1, 2, 2, 2, 2, double.NaN, 3, 2]).Index())
            trace.Add(time, value);

        Assert.Equal([0, 1, 4, 6, 7], trace.Points.Select(point => point.Time.Seconds));
    }

    [Fact]
    public void A_full_trace_keeps_the_corners_of_each_thousandth_of_its_time()
    {
        var trace = new Trace();
        int[] shape = [3, 4, 9, 5, 2, 0, 1, 3];

        for (var time = 0; time < 7999; time++)
            trace.Add(time, shape[time % 8]);
        Assert.Equal(7999, trace.Points.Count);
        trace.Add(8000, 6);

        Assert.Equal([0, 2, 5, 7, 8, 10, 13, 15], trace.Points.Take(8).Select(point => point.Time.Seconds));
        Assert.Equal((4001, 6), (trace.Points.Count, trace.Points[^1].Value));
    }

    [Theory]
    [InlineData(WarningCode.VelocityHigh, "a", 1, false)]
    [InlineData(WarningCode.VelocityHigh, "b", 1, true)]
    [InlineData(WarningCode.ValveChoked, "a", 1, true)]
    [InlineData(WarningCode.VelocityHigh, "a", 2, true)]
    public void Warnings_differ_by_their_code_their_place_or_their_count(
        WarningCode code,
        string path,
        int count,
        bool differ
    )
    {
        var tally = new WarningTally();
        tally.Observe(0, Found(new Warning(WarningCode.VelocityHigh, "a", $"old")));

        Assert.Equal(differ, tally.DiffersFrom([.. Enumerable.Repeat(new Warning(code, path, $"new"), count)]));
    }

    [Theory]
    [InlineData(WarningCode.CurveExtended, new[] { 4.0, 6, 5 }, 6)]
    [InlineData(WarningCode.PressureTooLow, new[] { -4.0, -6, -5 }, -6)]
    public void The_worst_figure_is_kept(WarningCode code, double[] figures, double worst)
    {
        var tally = new WarningTally();

        foreach (var figure in figures)
            tally.Observe(0, Found(new Warning(code, "a", $"{figure}") { Figure = figure }));

        Assert.StartsWith(
            FormattableString.Invariant($"{worst} It"),
            Assert.Single(Told(tally, 1)).Describe(UnitSystem.Metric)
        );
    }

    [Theory]
    [InlineData(new[] { 1.3, 0.55, 1.32 }, 0.55)]
    [InlineData(new[] { 0.6, 1.5, 0.65 }, 1.5)]
    public void Of_a_checks_warnings_the_one_farthest_past_its_limit_is_kept(double[] figures, double worst)
    {
        var (tally, place) = (new WarningTally(), FieldPath.Of("a"));
        foreach (var figure in figures)
        {
            var check = Check.Nearer(
                Check.AtLeast(CheckKind.PreferredRegion, place, figure, 0.7),
                Check.AtMost(CheckKind.PreferredRegion, place, figure, 1.2)
            );
            tally.Observe(0, Found(check.With(WarningCode.OutsidePreferredRegion, $"{figure}").Warning));
        }

        Assert.StartsWith(
            FormattableString.Invariant($"{worst} It"),
            Assert.Single(Told(tally, 1)).Describe(UnitSystem.Metric)
        );
    }

    [Fact]
    public void A_graver_warning_is_worse_whatever_its_figure()
    {
        var tally = new WarningTally();

        foreach (
            var (severity, figure) in ((Severity, double)[])
                [(Severity.Caution, 9), (Severity.Critical, 1), (Severity.Caution, 12)]
        )
            tally.Observe(
                0,
                Found(new Warning(WarningCode.ValveChoked, "a", $"{figure}") { Severity = severity, Figure = figure })
            );

        Assert.StartsWith("1 It", Assert.Single(Told(tally, 1)).Describe(UnitSystem.Metric));
    }

    [Fact]
    public void Each_says_when_it_first_came_and_how_long_it_held()
    {
        var (always, sometimes, early) = (At("always"), At("sometimes"), At("early"));
        Warning[][] hours =
        [
            [always, early],
            [always, sometimes, sometimes],
            [always],
            [always, sometimes],
        ];
        var tally = new WarningTally();

        foreach (var (hour, present) in hours.Index())
        {
            tally.Observe(3600 * hour, Found(present));
            tally.Lasted(3600);
        }

        Assert.Equal(
            [
                "Fast. It holds throughout.",
                "Fast. It first comes at 0 h, and holds for 1 h in all.",
                "Fast. It first comes at 1 h, and holds for 2 h in all.",
            ],
            Told(tally, 4 * 3600).Select(warning => warning.Describe(UnitSystem.Metric))
        );
    }

    [Fact]
    public void The_most_that_were_left_out_at_one_time_are_counted()
    {
        var tally = new WarningTally();

        foreach (var count in (int[])[22, 27, 21])
            tally.Observe(0, Found([.. Enumerable.Range(0, count).Select(place => At($"{place}"))]));

        Assert.StartsWith("There are 7 more", Told(tally, 1)[^1].Describe(UnitSystem.Metric));
    }

    private static Warning At(string path) => new(WarningCode.VelocityHigh, path, $"Fast.");

    private static CappedWarnings Found(params Warning[] warnings)
    {
        var found = new CappedWarnings();
        Array.ForEach(warnings, found.Add);
        return found;
    }

    private static List<Warning> Told(WarningTally tally, double end)
    {
        var told = new CappedWarnings();
        tally.AddTo(told, end);
        return told.ToList();
    }
}
