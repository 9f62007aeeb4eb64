namespace PumpApi.Domain.Piping;

/// <summary>The names that people have for the schedules of copper, plastic, ductile iron and EN 10255 pipe.</summary>
internal static class FamilyNames
{
    private static readonly string[] Polyethylene =
    [
        "",
        "PE",
        "PE100",
        "PE100-RC",
        "PE80",
        "HDPE",
        "HDPE PE100",
        "MDPE",
    ];
    private static readonly string[] Ips = ["IPS", "HDPE IPS", "IPS HDPE", "PE IPS", "PE4710 IPS"];
    private static readonly string[] Iron = ["", "DI", "DIP", "ductile iron"];
    private static readonly string[] C900 = ["C900", "AWWA C900", "PVC C900", "C900 PVC"];
    private static readonly string[] Pvc = ["PVC", "uPVC", "ASTM D2241"];

    /// <summary>The pressure class in psi of each dimension ratio: AWWA C900, and ASTM D2241.</summary>
    private static readonly Dictionary<string, int> PressureClasses = new()
    {
        ["C900-DR14"] = 305,
        ["C900-DR17"] = 250,
        ["C900-DR18"] = 235,
        ["C900-DR21"] = 200,
        ["C900-DR25"] = 165,
        ["C900-DR27.5"] = 150,
        ["C900-DR32.5"] = 125,
        ["C900-DR41"] = 100,
        ["C900-DR51"] = 80,
        ["PVC-SDR13.5"] = 315,
        ["PVC-SDR17"] = 250,
        ["PVC-SDR21"] = 200,
        ["PVC-SDR26"] = 160,
        ["PVC-SDR32.5"] = 125,
        ["PVC-SDR41"] = 100,
    };

    /// <summary>A schedule belongs to the first family that its name starts with.</summary>
    private static readonly Family[] Families =
    [
        new(
            "Cu-X",
            [
                new(["", "Cu", "copper", "EN 1057", "BS 2871"], ["table X", "type X"]),
                new([""], ["EN 1057", "metric copper", "copper X"]),
            ]
        ),
        new("Cu-", [new(["", "Cu", "copper", "copper tube", "ASTM B88"], ["#", "type #"])]),
        new("PE-SDR", [new(Polyethylene, ["SDR #"])]),
        new("IPS-DR", [new(Ips, ["DR #", "SDR #"]), new(["HDPE", "PE4710"], ["DR #"])], Shared: ["DR #", "SDR #"]),
        new(
            "PEX",
            [new(["", "CTS", "SDR 9", "ASTM F876"], ["PEX", "PEX-a", "PEX-b", "PEX-c"]), new([""], ["ASTM F876"])],
            Shared: ["SDR 9"]
        ),
        new("DI-PC", [new(Iron, ["PC #", "class #", "CL #", "pressure class #"])]),
        new("DI-CL", [new(Iron, ["CL #", "class #", "thickness class #", "special class #"])]),
        new("DI-", [new([.. Iron, "EN 545"], ["#", "class #"])]),
        new(
            "C900-DR",
            [new(C900, ["DR #", "SDR #", "PC @"]), new(["PVC"], ["DR #", "PC @"])],
            Shared: ["DR #", "PC @", "pressure class @"]
        ),
        new("PVC-SDR", [new(Pvc, ["SDR #", "class @", "CL @"])], Shared: ["SDR #", "class @", "CL @"]),
        new("EN10255-", [new(["", "EN 10255", "BS 1387"], ["#", "# series"])]),
    ];

    private static readonly Schedule[] Schedules = [.. PipeCatalogue.AllSchedules.Except(PipeCatalogue.Schedules)];

    private static readonly Dictionary<string, Schedule> ByUsualName = (
        from schedule in Schedules
        from name in UsualNamesOf(schedule).Distinct()
        select (name, schedule)
    ).ToDictionary();

    private static readonly ILookup<string, Schedule> BySharedName = (
        from schedule in Schedules
        from form in FamilyOf(schedule).Shared ?? []
        select (Name: Spelling.Fold(Fill(form, schedule)), Schedule: schedule)
    ).ToLookup(entry => entry.Name, entry => entry.Schedule);

    /// <summary>What a name means where no material says otherwise.</summary>
    public static Schedule? Usual(string text) =>
        ByUsualName.TryGetValue(Spelling.Fold(text), out var schedule) ? schedule : null;

    /// <summary>What else it may mean: "Class 200" is ductile iron as a rule, but PVC has that class too.</summary>
    public static IEnumerable<Schedule> Others(string text) => BySharedName[Spelling.Fold(text)];

    private static Family FamilyOf(Schedule schedule) =>
        Families.First(family => schedule.Name.StartsWith(family.Start, StringComparison.Ordinal));

    private static IEnumerable<string> UsualNamesOf(Schedule schedule) =>
        from naming in FamilyOf(schedule).Namings
        from form in naming.Forms
        let grade = Fill(form, schedule)
        from word in naming.Words
        from name in new[] { word + grade, grade + word }
        select Spelling.Fold(name);

    private static string Fill(string form, Schedule schedule) =>
        form.Replace("#", schedule.Name[FamilyOf(schedule).Start.Length..])
            .Replace("@", $"{PressureClasses.GetValueOrDefault(schedule.Name)}");

    /// <param name="Start">Of its schedules' names.</param>
    /// <param name="Namings">Those that mean this family.</param>
    /// <param name="Shared">Forms that stand alone, and that other families have too.</param>
    private sealed record Family(string Start, Naming[] Namings, string[]? Shared = null);

    /// <param name="Words">Each may stand before or after a form.</param>
    /// <param name="Forms">In them # is the rest of the schedule's name, and @ its pressure class.</param>
    private sealed record Naming(string[] Words, string[] Forms);
}
