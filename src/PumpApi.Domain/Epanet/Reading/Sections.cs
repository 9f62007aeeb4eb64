namespace PumpApi.Domain.Epanet.Reading;

internal enum Section
{
    Junctions,
    Reservoirs,
    Tanks,
    Pipes,
    Pumps,
    Valves,
    Demands,
    Patterns,
    Curves,
    Status,
    Controls,
    Rules,
    Emitters,
    Leakage,
    Energy,
    Options,
    Times,
    Coordinates,
    Vertices,
    Title,
    Tags,
    Labels,
    Backdrop,
    Quality,
    Sources,
    Reactions,
    Mixing,
    Report,
    Roughness,
    End,
    Unknown,
}

/// <summary>The text between one header and the next.</summary>
internal readonly record struct SectionText(Section Section, int Header, int Start, int End);

/// <summary>Finds a file's sections, so that each can be read after those that it names.</summary>
internal static class Sections
{
    /// <summary>EPANET 2.0 knew a section by so many of its first letters.</summary>
    private const int ShortestName = 4;

    public static string HeaderOf(Section section) => $"[{section.ToString().ToUpperInvariant()}]";

    /// <summary>In the file's order, up to [END].</summary>
    public static List<SectionText> Of(ReadOnlySpan<char> text)
    {
        List<SectionText> sections = [];
        var header = NextHeader(text, 0);
        while (header < text.Length)
        {
            var endOfLine = EndOfLine(text, header);
            var line = text[header..endOfLine];
            var section = Named(line.IndexOf(']') is > 0 and var close ? line[1..close] : []);
            if (section == Section.End)
                break;

            var next = NextHeader(text, endOfLine);
            sections.Add(new SectionText(section, header, endOfLine, next));
            header = next;
        }

        return sections;
    }

    public static int EndOfLine(ReadOnlySpan<char> text, int from) =>
        text[from..].IndexOfAny('\n', '\r') is >= 0 and var length ? from + length : text.Length;

    /// <summary>By its whole name, or by the start of it, as in [DEMAND].</summary>
    private static Section Named(ReadOnlySpan<char> name)
    {
        foreach (var section in Enum.GetValues<Section>())
        {
            var whole = section.ToString();
            if (
                name.Length >= Math.Min(ShortestName, whole.Length)
                && whole.StartsWith(name, StringComparison.OrdinalIgnoreCase)
            )
                return section;
        }

        return Section.Unknown;
    }

    private static int NextBracket(ReadOnlySpan<char> text, int from) =>
        text[from..].IndexOf('[') is >= 0 and var length ? from + length : text.Length;

    private static int NextHeader(ReadOnlySpan<char> text, int from)
    {
        for (var bracket = NextBracket(text, from); bracket < text.Length; bracket = NextBracket(text, bracket + 1))
        {
            var before = bracket - 1;
            while (before >= 0 && text[before] is not ('\n' or '\r') && LineReader.IsBlank(text[before]))
                before--;
            if (before < 0 || text[before] is '\n' or '\r')
                return bracket;
        }

        return text.Length;
    }
}
