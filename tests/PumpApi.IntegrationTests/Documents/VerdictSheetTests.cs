using PumpApi.Documents.Sheets;
using PumpApi.Inputs.Networks;
using PumpApi.Results;
using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Documents;

/// <summary>A sheet opens with the verdict, and says each thing once.</summary>
public class VerdictSheetTests
{
    private static readonly Request Sound = Example("operating-point/tutorial");

    [Fact]
    public async Task A_pass_counts_its_checks() =>
        Assert.Equal(
            $"Passes all {(await Sound.Answered()).Json["checks"].AsArray().Count} checks.",
            (await Sheet.Of(Sound)).Verdict
        );

    [Fact]
    public async Task What_was_not_checked_is_named_with_what_it_lacks()
    {
        var sheet = await Sheet.Of(Sound.Without("discharge.segments[0].pressureRating"));

        Assert.Matches(
            @"^Passes the \d checks that could be made\.\s+Not checked: pipe rating at 1 of 2 places, for want of a rating\.$",
            sheet.Verdict
        );
        Assert.Equal("1 of 2", sheet.Row("Checks", "Pipe rating")[^1]);
    }

    [Fact]
    public async Task A_failure_names_its_cause_and_its_row_the_place()
    {
        var sheet = await Sheet.Of(Sound.With("discharge.segments[0].pressureRating", 1));

        Assert.Equal("Fails: pipe over its rating.", sheet.Verdict);
        Assert.Equal(
            ("failed", "1 barg", "discharge line, riser"),
            sheet.Row("Checks", "Pipe rating") is [var result, _, var limit, var place, _]
                ? (result, limit, place)
                : default
        );
    }

    [Fact]
    public async Task Without_a_duty_nothing_is_claimed() =>
        Assert.Equal("Fails: there is no answer.", (await Sheet.Of(Sound.With("discharge.level", 100))).Verdict);

    [Fact]
    public async Task A_kind_of_warning_stands_once_with_its_worst_figure_and_its_other_places_and_cases()
    {
        static object Bore(string name, double area) =>
            new
            {
                name,
                innerDiameter = 2000 * Math.Sqrt(area / Math.PI),
                length = 1,
                rise = 0,
            };
        var request = Line(360, 10, Bore("wide", 0.025), Bore("narrow", 0.02))
            .To("/cases")
            .With("cases", new object[] { new { name = "usual" }, new { name = "peak", set = new { flow = 432 } } });

        var text = (await Sheet.Of(request)).Text;

        Assert.Equal(2, text.Split("The velocity is").Length);
        Assert.Contains("Case 'peak': The velocity is 6 m/s", text);
        Assert.Contains("(discharge line, narrow) Also at: discharge line, wide. Also in case 'usual'.", text);
        Assert.Equal(4, (await request.Answered()).Warnings.Count(code => code == "velocityHigh"));
    }

    [Fact]
    public async Task Twins_share_one_page()
    {
        var sheet = await Sheet.Of(Example("network-cases/standby"));

        Assert.Equal(2, sheet.Text.Split("Governing figures of one unit").Length);
        Assert.Equal(["", "P-1", "P-1", "P-2"], sheet.Row("Cases in which it runs", "Pump"));
    }

    [Fact]
    public void Further_chapters_are_listed_and_open_with_their_title_and_their_own_verdict()
    {
        Chapter[] chapters =
        [
            Chapter.Open("First", "P-1", new Unanswered()),
            Chapter.Open("Second", tag: null, new Unanswered()),
        ];

        var blocks = new Paper("Report", tag: null, document: null, chapters).Blocks;

        var verdict = new VerdictLine(Verdict.Fails, "Fails: there is no answer.", Gaps: null);
        var heading = new ChapterHeading(1, "Second");
        Assert.Equal<Block>([verdict, heading, verdict], blocks.Where(block => block is not Contents));
        Assert.Equal([heading], blocks.OfType<Contents>().Single().Chapters);
    }

    private sealed class Unanswered() : JudgedResponse(new NetworkInput())
    {
        internal override Judgment Judgment => Judgment.WithoutAnswer([]);
    }
}
