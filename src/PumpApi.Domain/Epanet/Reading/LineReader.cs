using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Domain.Epanet.Reading;

/// <summary>What a number in a file may be.</summary>
internal enum Sign
{
    Any,
    NotNegative,
    Positive,
}

/// <summary>
/// Walks through the lines of some sections and splits each into tokens. A token that is at fault is reported, and
/// reads as a harmless value, so that all faults are found in one pass.
/// </summary>
internal sealed class LineReader(ReadOnlyMemory<char> text, List<SectionText> sections, FileReport report)
{
    public const char NoBreakSpace = '\u00A0';

    private const double Largest = 1e15;
    private const double SmallestPositive = 1e-12;

    private (int Start, int Length)[] tokens = new (int, int)[16];
    private int position;
    private int end;

    private bool keepsNoBreakSpaces;

    /// <summary>A no-break space inside a word belongs to it, as it does to EPANET, and does not part two words.</summary>
    public bool TakesNoBreakSpacesInIds { get; init; }

    /// <summary>Whether this line has been refused, so that what follows from its stand-ins is no further fault.</summary>
    public bool IsAtFault { get; private set; }

    public FileReport Report => report;

    public Section Section { get; private set; }

    /// <summary>Of tokens in this line.</summary>
    public int Count { get; private set; }

    /// <summary>Of this line in the text.</summary>
    public int Offset => tokens[0].Start;

    /// <summary>From its first token to its last.</summary>
    public string Whole => text[Offset..(tokens[Count - 1].Start + tokens[Count - 1].Length)].ToString();

    /// <summary>Empty past the end of the line.</summary>
    public ReadOnlySpan<char> this[int token] =>
        token < Count ? text.Span.Slice(tokens[token].Start, tokens[token].Length) : [];

    public static bool IsBlank(char letter) => letter is <= ' ' or NoBreakSpace or '\uFEFF';

    /// <summary>Stands at each line of these sections that has a token, in the file's order.</summary>
    public IEnumerable<LineReader> In(params Section[] wanted)
    {
        foreach (var section in sections.Where(section => wanted.Contains(section.Section)))
        {
            Section = section.Section;
            position = section.Start;
            end = section.End;
            while (position < end && !report.IsFull)
            {
                ReadNextLine();
                if (Count > 0)
                    yield return this;
            }
        }
    }

    /// <summary>About how many lines these sections have, up to a limit, to make room for them at once.</summary>
    public int RoomFor(int limit, params Section[] wanted) =>
        Math.Min(
            limit,
            sections
                .Where(section => wanted.Contains(section.Section))
                .Sum(section => text.Span[section.Start..section.End].Count('\n'))
        );

    /// <summary>EPANET knows a keyword by its first letters, in any case.</summary>
    public bool Is(int token, string stem) => this[token].StartsWith(stem, StringComparison.OrdinalIgnoreCase);

    /// <summary>The first token that starts with a digit or a point.</summary>
    public int? FirstNumber()
    {
        for (var token = 0; token < Count; token++)
        {
            if (this[token] is [var first, ..] && (char.IsAsciiDigit(first) || first == '.'))
                return token;
        }

        return null;
    }

    public string Quoted(int token) => Spelling.Quote(this[token].ToString());

    public double Number(int token, string name, Sign sign = Sign.Any)
    {
        var least = sign switch
        {
            Sign.Positive => SmallestPositive,
            Sign.NotNegative => 0,
            _ => -Largest,
        };
        if (PlainNumber.TryParse(this[token], out var value) && value >= least && value <= Largest)
            return value;

        var range = sign switch
        {
            Sign.Positive => "above 0",
            Sign.NotNegative => "from 0",
            _ => "from -1e15",
        };
        var hint = this[token].Contains(',') ? ", with a decimal point and no comma" : "";
        Refuse(token, name, $"a number {range} up to 1e15{hint}");
        return 1;
    }

    /// <summary>0 where the line ends before it.</summary>
    public double OptionalNumber(int token, string name, Sign sign = Sign.Any) =>
        token < Count ? Number(token, name, sign) : 0;

    /// <summary>The index of the keyword among these stems, or −1.</summary>
    public int Choice(int token, string name, params ReadOnlySpan<string> stems)
    {
        for (var index = 0; index < stems.Length; index++)
        {
            if (Is(token, stems[index]))
                return index;
        }

        Refuse(token, name, $"one of {string.Join(", ", stems)}");
        return -1;
    }

    public void Refuse(int token, string name, string wanted) =>
        Fail(
            token < Count
                ? $"The {name} is {Quoted(token)}, and must be {wanted}."
                : $"The {name} is missing after {Quoted(Count - 1)}. It must be {wanted}."
        );

    public void Fail(string message)
    {
        IsAtFault = true;
        report.Fail(Offset, $"{Sections.HeaderOf(Section)}: {message}");
    }

    private void ReadNextLine()
    {
        var start = position;
        IsAtFault = false;
        keepsNoBreakSpaces = TakesNoBreakSpacesInIds && Section is not (Section.Options or Section.Times);
        SplitNextLine();

        var isPartedByThemAlone = keepsNoBreakSpaces && Count == 1 && Section != Section.Junctions;
        if (!isPartedByThemAlone)
            return;

        position = start;
        keepsNoBreakSpaces = false;
        SplitNextLine();
    }

    private bool IsInsideAnId(ReadOnlySpan<char> line, int at) =>
        keepsNoBreakSpaces && line[at] == NoBreakSpace && at + 1 < line.Length && !IsBlank(line[at + 1]);

    private void SplitNextLine()
    {
        var line = text.Span[..end];
        var at = position;
        Count = 0;
        while (at < line.Length && line[at] is not ('\n' or '\r'))
        {
            if (IsBlank(line[at]))
                at++;
            else if (line[at] == ';')
                at = Sections.EndOfLine(line, at);
            else if (line[at] == '"')
                at = TakeQuoted(line, at + 1);
            else
                at = TakePlain(line, at);
        }

        position = at + 1;
    }

    private int TakePlain(ReadOnlySpan<char> line, int start)
    {
        var at = start;
        while (at < line.Length && (!IsBlank(line[at]) || IsInsideAnId(line, at)) && line[at] != ';')
            at++;
        Add(start, at - start);
        return at;
    }

    private int TakeQuoted(ReadOnlySpan<char> line, int start)
    {
        var at = start;
        while (at < line.Length && line[at] is not ('"' or ';' or '\n' or '\r'))
            at++;
        Add(start, at - start);
        return at < line.Length && line[at] == '"' ? at + 1 : at;
    }

    private void Add(int start, int length)
    {
        if (Count == tokens.Length)
            Array.Resize(ref tokens, 2 * Count);
        tokens[Count++] = (start, length);
    }
}
