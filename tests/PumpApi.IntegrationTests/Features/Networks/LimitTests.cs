using PumpApi.Inputs.Networks;
using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Features.Networks;

/// <summary>The limit that keeps a network within a pod's heap. benchmarks/compare/memory sends the largest ones.</summary>
public class LimitTests
{
    [Fact]
    public void A_link_counts_with_its_segments_and_equipment_and_a_pump_or_a_Kv_as_two_more()
    {
        Assert.Equal(5, new LinkInput { Segments = [new(), new() { Equipment = [new(), new()] }] }.Bulk);
        Assert.Equal(3, new LinkInput { Pump = new() }.Bulk);
        Assert.Equal(3, new LinkInput { Valve = new() { Kv = 10 } }.Bulk);
        Assert.Equal(3, new LinkInput { Valve = new() { Cv = 10 } }.Bulk);
        Assert.Equal(1, new LinkInput { Valve = new() }.Bulk);
    }

    [Fact]
    public Task More_than_300_000_parts_are_refused()
    {
        // 15 × (1 + 1,000 × 21) = 315,015
        var segment = new { equipment = Enumerable.Repeat(new { kv = 100 }, 20) };

        return Expect.Refusal(SideBySide(15, segment), "links", "more than 300000");
    }

    [Fact]
    public Task A_case_of_more_than_16_MB_is_refused()
    {
        // 90 × 1,000 × over 200 bytes
        var segment = new
        {
            name = new string('x', 180),
            innerDiameter = 100,
            length = 1,
        };
        var request = SideBySide(90, segment).To("/network/cases").With("cases", new[] { new { name = "normal" } });

        return Expect.Refusal(request, "cases", "more than 16 MB");
    }

    /// <summary>Links of 1,000 segments each.</summary>
    private static Request SideBySide(int count, object segment)
    {
        var links = Enumerable
            .Range(0, count)
            .Select(index => new
            {
                id = $"{index}",
                from = "high",
                to = "low",
                segments = Enumerable.Repeat(segment, 1000),
            });
        return Network([Vessel("high", 9), Vessel("low", 0)], [.. links]);
    }
}
