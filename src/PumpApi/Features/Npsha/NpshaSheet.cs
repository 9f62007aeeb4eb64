using PumpApi.Documents.Sheets;

namespace PumpApi.Features.Npsha;

internal static class NpshaSheet
{
    public static Chapter Of(NpshaResponse result)
    {
        var request = (LineSystemInput)result.Request;
        var chapter = Chapter.Open("NPSH available", result.Pump.Tag, result);
        chapter.Add(
            chapter.Figures(
                "Result",
                ("Flow", result.Flow),
                ("Rated flow", result.Rated?.Flow),
                ("NPSH available", result.Npsha),
                ("NPSH required", result.Pump.Npshr)
            ),
            chapter.Warnings(),
            chapter.NpshWorking(result)
        );
        chapter.AddInputs(request, result.Conditions);
        chapter.AddLine(request.Suction, result.Check.Suction);
        chapter.Add(new Heading("Methods"), SystemBlocks.Balance, SiteBlocks.LossMethods(result.Conditions));
        return chapter;
    }
}
