using PumpApi.Features.Runs;
using PumpApi.Http.Reading;
using PumpApi.Results.Runs;

namespace PumpApi.IntegrationTests.Features.Runs;

public class CandidateShareTests
{
    /// <summary>
    /// The work is raised until the station's own run ends. What is left then is too little for any candidate,
    /// whichever comes first.
    /// </summary>
    [Fact]
    public void Offers_that_are_cut_short_are_all_cut_alike_and_the_answer_says_so()
    {
        var station = Example("network-simulation/tutorial").With("duration", 2);
        var offer = station.Body["links"][0]["pump"];
        var request = station.With("candidates", new { link = "P-1", pumps = Enumerable.Repeat(offer, 8) });
        for (var index = 0; index < 8; index++)
            request = request.With($"candidates.pumps[{index}].tag", $"offer {index}");

        var answer = Enumerable
            .Range(14, 26)
            .Select(power => RunWith(request, mostOperations: 1L << power))
            .First(run => run.Status == Domain.Simulation.RunStatus.Ok);

        Assert.All(answer.Ranking, row => Assert.Contains("tooLong", row.Reasons));
        Assert.Single(answer.Ranking.Select(row => row.Volume).Distinct());
        Assert.Contains("'offer 7'", answer.Warnings.Single().Message);
        Assert.Equal(Domain.Warnings.Verdict.Fails, answer.Verdict);
    }

    private static RunResponse RunWith(Request posted, long mostOperations)
    {
        var request = new RequestReader<SimulationRequest>(new SimulationValidator()).Require(posted.Bytes);
        return new SimulationJob(request.System, request.Study, request.Candidates, isDrawn: false).Run(
            new WorkBudget(CancellationToken.None) { MostOperations = mostOperations }
        );
    }
}
