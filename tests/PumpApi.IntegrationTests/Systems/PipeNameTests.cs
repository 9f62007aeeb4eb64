namespace PumpApi.IntegrationTests.Systems;

/// <summary>Each bore is the outer diameter less twice the wall and the lining, from the family's table.</summary>
public class PipeNameTests
{
    private const string Pipe = "discharge.segments[0]";

    [Theory]
    [InlineData("PC200", null, 24, "DI-PC200")]
    [InlineData("PC200", "PVC", 24, "C900-DR21")]
    [InlineData("PC200", "plastic", 24, "C900-DR21")]
    [InlineData("PC 235", null, 8, "C900-DR18")]
    [InlineData("PC305", "PVC", 8, "C900-DR14")]
    [InlineData("PC165", "uPVC", 8, "C900-DR25")]
    [InlineData("Class 200", null, 24, "DI-PC200")]
    [InlineData("Class 200", "castIron", 24, "DI-PC200")]
    [InlineData("Class 200", "PVC", 24, "PVC-SDR21")]
    [InlineData("Class 160", null, 2, "PVC-SDR26")]
    [InlineData("PVC Class 315", null, 2, "PVC-SDR13.5")]
    [InlineData("SDR 21", "PVC", 2, "PVC-SDR21")]
    [InlineData("DR 17", "PVC", 24, "C900-DR17")]
    [InlineData("DR 17", "HDPE", 24, "IPS-DR17")]
    [InlineData("DR18", null, 8, "C900-DR18")]
    [InlineData("SDR 9", "PEX", 1, "PEX")]
    [InlineData("PEX-a", null, 1, "PEX")]
    [InlineData("Class 52", null, 12, "DI-CL52")]
    [InlineData("DIP CL 54", "DI", 12, "DI-CL54")]
    [InlineData("40", "PVC", 2, "40")]
    public async Task The_material_chooses_among_the_families_of_a_name(
        string name,
        string material,
        double size,
        string schedule
    )
    {
        var answer = await Named(name, material).With($"{Pipe}.nominalSize", size).Answered();

        Assert.Equal(schedule, answer.TextAt($"{Pipe}.schedule"));
        Assert.DoesNotContain("materialMismatch", answer.Warnings);
    }

    [Theory]
    [InlineData("Table X", null, 22, 22 - (2 * 0.9))]
    [InlineData("EN 1057", "copper", 67, 66.7 - (2 * 1.2))]
    [InlineData("SDR 21", "PVC", 110, 110 - (2 * 5.3))]
    public async Task A_metric_pipe_is_named_by_its_outer_diameter(
        string name,
        string material,
        double outer,
        double bore
    )
    {
        var answer = await Named(name, material).With($"{Pipe}.outerDiameter", outer).Answered();

        Assert.Equal(bore, answer[$"{Pipe}.innerDiameter"], 1e-9);
        Assert.DoesNotContain("materialMismatch", answer.Warnings);
    }

    [Theory]
    [InlineData("Type L", "PVC", "PVC40", "Cu-K")]
    [InlineData("Class 350", "HDPE", "IPS-DR11", "C900")]
    [InlineData("C900 DR18", "ductileIron", "DI-K9", "PVC40")]
    [InlineData("IPS DR 11", "SS", "10S", "PVC40")]
    [InlineData("C900 DR18", "HDPE", "IPS-DR11", "PVC40")]
    public async Task A_material_that_contradicts_the_family_is_told_its_own(
        string name,
        string material,
        string own,
        string other
    )
    {
        var answer = await Named(name, material).With($"{Pipe}.nominalSize", 6).Answered();

        var warning = answer.Warning("materialMismatch");
        Assert.Equal($"{Pipe}.material", (string)warning["path"]);
        Assert.Contains(own, (string)warning["message"]);
        Assert.DoesNotContain(other, (string)warning["message"]);
    }

    [Theory]
    [InlineData("Class 150", "PVC", 8, "schedule", "PVC-SDR21", "DI-")]
    [InlineData("PC350", "PVC", 8, "schedule", "C900-DR14", "DI-")]
    [InlineData("Class 160", "steel", 2, "schedule", "STD", "PVC")]
    [InlineData("DR 17", null, 8, "schedule", "IPS-DR17 of polyethylene or C900-DR17 of PVC", "DI-")]
    [InlineData("SDR 11", "PVC", 2, "nominalSize", "PVC-SDR21", "IPS")]
    [InlineData("SDR 11", "PP", 2, "nominalSize", "give innerDiameter", "IPS")]
    [InlineData("SDR 21", null, 2, "nominalSize", "give the material", "DI-")]
    [InlineData("Table X", null, 1, "nominalSize", "Cu-L", "IPS")]
    [InlineData("PC200", "HDPE", 6, "schedule", "IPS-DR11", "NPS 18")]
    [InlineData("100", null, 3, "schedule", "XXS", "PVC")]
    [InlineData("40", null, 54, "schedule", "NPS 0.125", "DI-")]
    [InlineData(null, "PEX", 1, "schedule", "PEX", "40")]
    public async Task No_hint_leads_to_another_materials_bore(
        string name,
        string material,
        double size,
        string field,
        string own,
        string other
    )
    {
        var answer = await Named(name, material).With($"{Pipe}.nominalSize", size).Send();

        Assert.Equal([$"{Pipe}.{field}"], answer.Faults);
        var message = (string)answer.Json["errors"][$"{Pipe}.{field}"][0];
        Assert.Contains(own, message);
        Assert.DoesNotContain(other, message);
    }

    [Fact]
    public Task A_tube_that_is_not_made_is_told_the_sizes_that_are() =>
        Expect.Refusal(Named("Cu-X", null).With($"{Pipe}.outerDiameter", 18), $"{Pipe}.outerDiameter", "wallThickness");

    /// <summary>4000 / (21 − 1) psi.</summary>
    [Fact]
    public Task A_class_of_PVC_brings_its_rating() =>
        Expect.Figure(Named("PC200", "PVC").With($"{Pipe}.nominalSize", 24), $"{Pipe}.pressureRating", 13.7895, 1e-4);

    [Theory]
    [InlineData("Class 200", "PVC", 0, 26.67)]
    [InlineData("Table X", null, 7, 66.7)]
    public Task The_line_sizer_reads_the_same_names(string name, string material, int index, double outer)
    {
        var request = new Request(
            "/line-size",
            new
            {
                flow = 5,
                fluid = new { density = 998, viscosity = 1 },
                schedule = name,
                material,
            }
        );

        return Expect.Figure(request, $"sizes[{index}].outerDiameter", outer, 1e-9);
    }

    private static Request Named(string schedule, string material) =>
        new(
            "/size",
            new
            {
                flow = 1,
                fluid = new { substance = "water", temperature = 20 },
                suction = new { level = 0 },
                discharge = new
                {
                    level = 10,
                    segments = new[]
                    {
                        new
                        {
                            schedule,
                            material,
                            length = 50,
                        },
                    },
                },
            }
        );
}
