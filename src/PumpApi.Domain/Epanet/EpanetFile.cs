using System.Diagnostics.CodeAnalysis;

namespace PumpApi.Domain.Networks.Epanet;

/// <summary>An EPANET input file at time 0, with the meaning that it has to EPANET 2.3.</summary>
public sealed class EpanetFile
{
    private readonly FileOptions options;
    private readonly Node[] nodes = [];
    private readonly Link[] links = [];
    private readonly (int From, int To)[] ends = [];
    private readonly Timetable timetable;
    private readonly List<Warning> warnings = [];

    private EpanetFile(ReadOnlyMemory<char> text, bool withPositions, FileReport report, bool noBreakSpacesAreInIds)
    {
        var sections = Sections.Of(text.Span);
        var lines = new LineReader(text, sections, report) { TakesNoBreakSpacesInIds = noBreakSpacesAreInIds };
        options = new FileOptions(lines);
        timetable = new Timetable(options);
        Title = lines.In(Section.Title).Select(line => line.Whole).FirstOrDefault();
        var tables = new FileTables(lines, options);
        var nodeReader = new NodeReader(lines, options, tables, timetable);
        if (nodeReader.IsCutShort)
            return;
        var linkReader = new LinkReader(lines, options, tables, nodeReader, timetable);
        if (linkReader.IsCutShort)
            return;
        new ControlReader(options, nodeReader, linkReader, timetable).Read(lines);
        nodeReader.CheckLinked(report);
        if (report.HasFaults)
            return;

        nodes = nodeReader.ToNodes();
        if (withPositions)
        {
            PositionReader.Place(lines, nodeReader.Ids, nodes);
            PositionReader.Bend(lines, linkReader.Ids, linkReader.Links);
        }

        links = [.. linkReader.Links];
        ends = [.. linkReader.Ends];
        ApplyCommandsOfTheStart();
        WarnOfWhatIsIgnored(text, sections, lines);
        warnings = report.Warnings.ToList();
    }

    /// <summary>The system that its flow unit belongs to.</summary>
    public UnitSystem Units => options.Units.System;

    /// <summary>The first line of its [TITLE].</summary>
    public string? Title { get; }

    /// <summary>The time of day at time 0.</summary>
    public TimeOnly StartClock => TimeOnly.FromTimeSpan(TimeSpan.FromSeconds(options.StartClock));

    /// <summary>In the file's order, as they stand before time 0 is solved.</summary>
    public IReadOnlyList<Link> Links => links;

    /// <param name="text">The whole file. Nothing refers to it afterwards.</param>
    /// <param name="file">Null where it has faults.</param>
    /// <param name="faults">Up to 50, by line.</param>
    /// <param name="withPositions">Reads [COORDINATES] and [VERTICES] too, which only a drawing needs.</param>
    public static bool TryRead(
        ReadOnlyMemory<char> text,
        [NotNullWhen(true)] out EpanetFile? file,
        out IReadOnlyList<FileFault> faults,
        bool withPositions = false
    )
    {
        // A no-break space may be part of an id, or stand between the columns of a table that was pasted in.
        var hasNoBreakSpace = text.Span.Contains(LineReader.NoBreakSpace);
        (file, faults) = Read(text, withPositions, noBreakSpacesAreInIds: hasNoBreakSpace);
        if (file is null && hasNoBreakSpace)
        {
            (file, var asBlanks) = Read(text, withPositions, noBreakSpacesAreInIds: false);
            faults = asBlanks.Count <= faults.Count ? asBlanks : faults;
        }

        return file is not null;
    }

    /// <param name="systemCurve">Asks also for the system curve that one pump sees.</param>
    /// <param name="temperature">Of the water, for NPSHa alone; 20 °C by default.</param>
    /// <param name="drive">What each pump's motor is chosen by.</param>
    /// <param name="budget">Bounds the work, and cancels it.</param>
    /// <exception cref="NetworkTooLargeException">It takes more than the budget, or too much memory.</exception>
    public NetworkSolution Solve(
        SystemCurveQuery? systemCurve = null,
        Temperature? temperature = null,
        Drive? drive = null,
        WorkBudget? budget = null
    )
    {
        var running = Start(temperature, drive, budget);
        running.Solve();
        return running.Report(systemCurve).WithFirst(warnings);
    }

    /// <summary>At time 0, and not solved yet.</summary>
    internal RunningFile Start(Temperature? temperature = null, Drive? drive = null, WorkBudget? budget = null)
    {
        var water = new Water().At(temperature ?? Temperature.FromCelsius(20));
        var network = new Network(new Conditions(LiquidOfFile(water)), nodes, links, ends)
        {
            Drive = drive ?? new Drive(),
            SuctionLiquid = options.SpecificGravity == 1 ? water : null,
        };
        var running = new RunningFile(network, timetable, budget ?? new WorkBudget(CancellationToken.None));
        running.MoveTo(0);
        return running;
    }

    private static (EpanetFile? File, IReadOnlyList<FileFault> Faults) Read(
        ReadOnlyMemory<char> text,
        bool withPositions,
        bool noBreakSpacesAreInIds
    )
    {
        var report = new FileReport(text);
        var file = new EpanetFile(text, withPositions, report, noBreakSpacesAreInIds);
        return (report.HasFaults ? null : file, report.Faults());
    }

    private void ApplyCommandsOfTheStart()
    {
        List<LinkCommand> commands = [];
        timetable.FindCommands(0, timetable.TanksAtTheStart(), commands);
        foreach (var command in commands)
            links[command.Link] = command.AppliedTo(links[command.Link]);
    }

    private static void WarnOfWhatIsIgnored(ReadOnlyMemory<char> text, List<SectionText> sections, LineReader lines)
    {
        foreach (var section in sections.Where(section => section.Section == Section.Unknown))
            lines.Report.Warn(
                WarningCode.SectionIgnored,
                section.Header,
                $"""
                EPANET has no section {Spelling.Quote(text[section.Header..section.Start].Trim().ToString())}, so it is
                ignored.
                """
            );
        if (lines.In(Section.Rules).FirstOrDefault() is { } rule)
            lines.Report.Warn(
                WarningCode.RulesIgnored,
                rule.Offset,
                $"The file has [RULES]. They act only after time 0, so they are ignored."
            );
    }

    /// <summary>Its density is the one at which a foot of head is EPANET's 0.4333 psi.</summary>
    private Liquid LiquidOfFile(Liquid water)
    {
        var density = Density.FromKilogramsPerCubicMeter(Physics.Psi / (options.MetersPerPsi * Physics.Gravity));
        var viscosity = Liquid.ViscosityOf(KinematicViscosity.FromSquareMetersPerSecond(options.Viscosity), density);
        return water with { Density = density, Viscosity = viscosity };
    }
}
