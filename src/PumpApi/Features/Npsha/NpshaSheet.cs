using PumpApi.Documents.Sheets;

namespace PumpApi.Features.Npsha;

internal static class NpshaSheet
{
    public static Paper Of(NpshaResponse result)
    {
        var request = (LineSystemInput)result.Request;
        var paper = new Paper("NPSH available", result.Pump.Tag, result);
        paper.Add(
            paper.Figures(
                "Result",
                ("Flow", result.Flow),
                ("Rated flow", result.Rated?.Flow),
                ("NPSH available", result.Npsha),
                ("NPSH required", result.Pump.Npshr)
            ),
            paper.Warnings(result.Warnings),
            paper.NpshWorking(result)
        );
        paper.AddInputs(request, result.Conditions);
        paper.AddLine(request.Suction, result.Check.Suction);
        paper.Add(new Heading("Methods"), SystemBlocks.Balance, SiteBlocks.LossMethods(result.Conditions));
        return paper;
    }
}
