using System.Text;

namespace PumpApi.IntegrationTests.Features.PumpCurves;

/// <summary>
/// Tables whose figures stand in an unusual order. Each is set against the plain table of the same pumps.
/// </summary>
public class ArrangementTests
{
    private const string Units = "?flowUnit=m3/h&headUnit=m";

    [Theory]
    [InlineData("Q,H,Eff,Eff flow\n0,30,50,10\n20,20,70,15", "Q,H,Eff flow,Eff\n0,30,10,50\n20,20,15,70")]
    [InlineData("Q,H\n-0.1,30\n20,20", "Q,H\n0,30\n20,20")]
    [InlineData("Q,H,Eta1,Eta2\n5,30,40,50\n20,20,60,70", "Q,H,Eff\n5,30,50\n20,20,70")]
    [InlineData(
        "model,q1,q2,h1,h2,eff1,eff2\nA,5,20,30,20,50,70\nB,8,30,28,15,55,75",
        "Pump,Q,H,Eff\nA,5,30,50\nA,20,20,70\nB,8,28,55\nB,30,15,75"
    )]
    [InlineData("q1,q2,h1,h2\n5,20,30,20\n8,30,40,25", "Pump,Q,H\nrow 2,5,30\nrow 2,20,20\nrow 3,8,40\nrow 3,30,25")]
    [InlineData(
        "d150_headxflow,,d150_effxflow,,d150 npsh\nX,Y,X,Y,X,Y\n5,30,5,50,5,2\n20,20,20,70,20,3",
        "Pump,Q,H,Eff,NPSHr\nd150,5,30,50,2\nd150,20,20,70,3"
    )]
    [InlineData("d150head,,d150eff\nX,Y,X,Y\n5,30,5,50\n20,20,20,70", "Pump,Q,H,Eff\nd150,5,30,50\nd150,20,20,70")]
    [InlineData(
        "Kestrel,2 HP,Birdco\nH,Q\n30,5\n20,20\nOsprey,3 HP,Birdco\nH,Q\n40,5\n25,30",
        "Pump,Q,H\nKestrel,5,30\nKestrel,20,20\nOsprey,5,40\nOsprey,30,25"
    )]
    [InlineData(
        "Kestrel,2 HP,Birdco,,Y,X\nft,gpm,,,m,m3/h\n100,0,,,30.48,0\n50,100,,,15.24,22.71",
        "Pump,Q,H\nKestrel,0,30.48\nKestrel,22.71,15.24"
    )]
    [InlineData(
        "Pump,Impeller,Q,H\nA,120,5,30\n,,20,20\nA,140,5,40\n,,30,25",
        "Pump,Q,H\nA 120,5,30\nA 120,20,20\nA 140,5,40\nA 140,30,25"
    )]
    public async Task It_gives_the_pumps_of_the_plain_table(string table, string plain)
    {
        var (read, expected) = (await Read(table), await Read(plain));

        Assert.True(read.Status == 200, read.Text);
        Assert.Equal(expected.Json["pumps"].ToJsonString(), read.Json["pumps"].ToJsonString());
    }

    [Theory]
    [InlineData("Q,H\n-0.3,30\n20,20", "from 0 up")]
    [InlineData("q1,h1,q2,h2\n0,30,0,40\n10,25,12,35\n20,15,24,22", "?head=h1,h2")]
    public async Task What_only_looks_like_one_is_refused(string table, string words) =>
        Assert.Contains(words, (await Read(table)).Text);

    [Theory]
    [InlineData("Q,H,Zed [kW]\n5,30,2\n20,20,3", true)]
    [InlineData("Q,H,Zed [kW],Eff\n5,30,2,50\n20,20,3,70", false)]
    public async Task A_column_that_might_have_given_the_power_is_named(string table, bool isNamed) =>
        Assert.Equal(isNamed, (await Read(table)).Text.Contains("no efficiency and no power"));

    private static Task<Answer> Read(string table) =>
        Post($"/pump-curves{Units}", Encoding.UTF8.GetBytes(table), "text/csv");
}
