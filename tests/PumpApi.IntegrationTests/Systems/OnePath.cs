namespace PumpApi.IntegrationTests.Systems;

/// <summary>Writes a line as a network whose links are the pump, the discharge pipe and the suction pipe.</summary>
internal static class OnePath
{
    private static readonly string[] OfALineOnly =
    [
        "airValve",
        "minInletPressure",
        "control",
        "velocity",
        "reciprocating",
        "massFlow",
    ];

    public static bool CanBeANetwork(Request line)
    {
        var body = line.Body;
        var hasOnePump = body["pumps"] is null or JsonArray { Count: 1 };
        var fields = body.Descendants().OfType<JsonObject>().Append(body.AsObject()).SelectMany(owner => owner);
        return hasOnePump && !fields.Any(field => OfALineOnly.Contains(field.Key));
    }

    public static Request AsANetwork(Request line)
    {
        var body = line.Body.AsObject();
        var flow = Take(body, "flow");
        var suction = Take(body, "suction");
        var discharge = Take(body, "discharge");
        var isOnADrive = Take(body, "adjust") is not null;
        var pump = PumpOf(Take(body, "pump"), Take(body, "pumps"), flow, isOnADrive);
        Take(body, "margins");
        var pumpElevation = (double?)Take(body, "pumpElevation") ?? 0;
        foreach (
            var point in discharge.Descendants().OfType<JsonObject>().Where(owner => owner.ContainsKey("distance"))
        )
            point["elevation"] = (double)point["elevation"] - pumpElevation;

        return new Request("/network", body, line.ToString())
            .With(
                "nodes",
                new object[]
                {
                    VesselOf("from", suction),
                    new { id = "inlet", elevation = 0 },
                    new { id = "outlet", elevation = 0 },
                    VesselOf("to", discharge),
                }
            )
            .With(
                "links",
                new object[]
                {
                    new
                    {
                        id = "pump",
                        from = "inlet",
                        to = "outlet",
                        pump,
                        requiredFlow = isOnADrive || pump["fire"] is not null ? flow : null,
                    },
                    new
                    {
                        id = "discharge",
                        from = "outlet",
                        to = "to",
                        segments = SegmentsOf(discharge, flow),
                    },
                    new
                    {
                        id = "suction",
                        from = "from",
                        to = "inlet",
                        segments = SegmentsOf(suction, flow),
                    },
                }
            );
    }

    private static JsonNode Take(JsonObject owner, string field) => owner.Remove(field, out var value) ? value : null;

    private static object VesselOf(string id, JsonNode line) =>
        new
        {
            id,
            level = line["level"],
            pressure = line["pressure"],
            saturated = line["saturated"],
            drawdown = line["drawdown"],
            flowTest = line["flowTest"],
            elevation = line["drawdown"] is null ? (int?)null : 0,
        };

    private static JsonNode PumpOf(JsonNode specified, JsonNode pumps, JsonNode flow, bool isOnADrive)
    {
        if (pumps is null)
            return (specified ?? new JsonObject()).Set("flow", flow.DeepClone());

        return pumps[0]
            .DeepClone()
            .Set("efficiency", specified?["efficiency"]?.DeepClone())
            .Set("npshMargin", specified?["npshMargin"]?.DeepClone())
            .Set("adjust", isOnADrive ? "speed" : null);
    }

    /// <summary>A link needs a segment, has no rises, and has no design flow for its equipment.</summary>
    private static JsonNode SegmentsOf(JsonNode line, JsonNode flow)
    {
        var segments = line["segments"]?.AsArray()
            ?? JsonNode.Parse("""[{ "equipment": [{ "headLoss": 0, "atFlow": 1 }] }]""").AsArray();
        foreach (var segment in segments)
        {
            segment["rise"] = null;
            foreach (var item in segment["equipment"]?.AsArray() ?? [])
            {
                if ((item["pressureDrop"] ?? item["headLoss"]) is not null)
                    item["atFlow"] ??= flow.DeepClone();
            }
        }

        return segments;
    }
}
