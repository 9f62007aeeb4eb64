using PumpApi.Domain.Studies;

namespace PumpApi.Variants;

/// <summary>
/// One design of a posted system: the set of an alternative, and where that stands in the request.
/// </summary>
internal sealed record Design(IReadOnlyList<Assignment> Set, string Path)
{
    public static Design AsPosted { get; } = new([], Faults.Root);

    public string? Name { get; init; }

    public static Design Of(AlternativeInput alternative, int index) =>
        new(alternative.Set ?? [], $"alternatives[{index}].set") { Name = alternative.Name };
}

/// <summary>
/// The answer to the cases of a line or of a network, with what a cost and a report need of either.
/// </summary>
internal sealed record StudiedCases(
    JudgedResponse Response,
    IReadOnlyList<PumpStudy> Pumps,
    List<RunningHours> Year,
    Length? MaxTotalHead
)
{
    /// <summary>Price × length of the design's segments, before any case.</summary>
    public required double PipeCost { get; init; }
}

/// <summary>
/// A posted line or network, from which each study reads the variant that it needs. Studies may do so side by
/// side.
/// </summary>
internal abstract class StudiedSystem(ReadOnlyMemory<byte> posted)
{
    /// <summary>The name of the one case of a request that has none.</summary>
    public const string OnlyCase = "as posted";

    /// <summary>The fields of the studies, which are no part of a system.</summary>
    private static readonly string[] OfTheStudies =
    [
        "alternatives",
        "economics",
        "chosen",
        "run",
        "surges",
        "duration",
        "reportStep",
        "watch",
    ];

    public abstract SiteInput Site { get; }

    /// <param name="design">What differs from the posted system.</param>
    /// <param name="cases">Null gives one, for the hours of the operation.</param>
    /// <param name="aborted">Ends the work.</param>
    public StudiedCases Cases(Design design, List<CaseInput>? cases, CancellationToken aborted)
    {
        try
        {
            return CasesOf(design, cases, aborted);
        }
        catch (Refusal refusal) when (refusal.Faults is { } faults)
        {
            throw Refusal.Of(InTheRequest(faults, design, hasOwnCases: cases is not null));
        }
    }

    /// <summary>The steady flow that a surge starts from.</summary>
    public abstract (UnitsRequest Site, Func<SteadyStart> Start) StartOf(
        Design design,
        CaseInput? inCase,
        SurgeInput surge,
        CancellationToken aborted
    );

    protected abstract StudiedCases CasesOf(Design design, List<CaseInput>? cases, CancellationToken aborted);

    protected static List<CaseInput> OneCaseOf(double? hoursPerYear) =>
        [new CaseInput { Name = OnlyCase, HoursPerYear = hoursPerYear }];

    protected VariantReader<TVariant> VariantsOf<TVariant>(RequestReader<TVariant> reader, params string[] alsoDropped)
        where TVariant : class, new() => new(posted, "cases", reader) { Dropped = [.. OfTheStudies, .. alsoDropped] };

    /// <summary>A case's own faults are reported by the cases, under its index.</summary>
    protected static TVariant Read<TVariant>(
        VariantReader<TVariant> variants,
        Design design,
        CaseInput? inCase,
        Action<TVariant> complete
    )
        where TVariant : class, new()
    {
        using (variants)
        {
            if (variants.Make(inCase?.Set ?? [], complete, out var found, design.Set) is { } variant)
                return variant;

            var faults = new Faults();
            found.ForEach(message => faults.Add(inCase is null ? design.Path : "case", message));
            throw Refusal.Of(faults);
        }
    }

    /// <summary>
    /// The one case that was not posted has no path, and a posted one may be at fault only with this alternative.
    /// </summary>
    private static Faults InTheRequest(Faults found, Design design, bool hasOwnCases)
    {
        var faults = new Faults();
        foreach (var (path, messages) in found.ByPath)
        {
            var isOfACase = path.StartsWith("cases", StringComparison.Ordinal);
            var opening =
                isOfACase && hasOwnCases && design.Name is { } name
                    ? $"With the alternative {Spelling.Quote(name)}: "
                    : "";
            messages.ForEach(message => faults.Add(isOfACase && !hasOwnCases ? design.Path : path, opening + message));
        }

        return faults;
    }
}
