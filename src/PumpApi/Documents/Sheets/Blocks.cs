namespace PumpApi.Documents.Sheets;

/// <summary>A part of a sheet. Its text is final, and is escaped when it is rendered.</summary>
internal abstract record Block;

internal sealed record Heading(string Text, bool StartsAPage = false) : Block;

internal sealed record Paragraph(string Text, bool IsSmall = false) : Block;

/// <summary>A chart of our own making, whose text is escaped already.</summary>
/// <param name="Svg">Its markup.</param>
/// <param name="HeightInMillimeters">The most that it should take of a page, if it can be read at that size.</param>
internal sealed record Picture(string Svg, int HeightInMillimeters = 215) : Block;

internal sealed record Figure(string Label, string? Value, string? Working = null);

/// <summary>Labels, each with its value and how that was found.</summary>
internal sealed record FigureList(string Title, IReadOnlyList<Figure> Figures) : Block;

internal sealed record GridColumn(string Title, string? Unit, bool IsNumber);

/// <summary>A table with a row an item.</summary>
internal sealed record Grid(
    string Title,
    IReadOnlyList<GridColumn> Columns,
    IReadOnlyList<string?[]> Rows,
    string? Note = null
) : Block;

/// <summary>Columns of blocks.</summary>
internal sealed record SideBySide(params IReadOnlyList<Block?[]> Columns) : Block;

/// <summary>The warnings of one kind.</summary>
internal sealed record WarningGroup(Severity Severity, string Title, IReadOnlyList<string> Texts);

/// <summary>The warnings, where they cannot be missed.</summary>
internal sealed record WarningList(IReadOnlyList<WarningGroup> Groups) : Block;

/// <summary>What a sheet opens with.</summary>
/// <param name="Verdict">It sets the style.</param>
/// <param name="Finding">The verdict in words.</param>
/// <param name="Gaps">What was not checked, and why.</param>
internal sealed record VerdictLine(Verdict Verdict, string Finding, string? Gaps) : Block;

/// <summary>A column of a table that is still to be made.</summary>
internal sealed record Column<T>(string Title, Func<T, object?> Value);

/// <summary>The heading of one of a paper's several chapters. It starts a page.</summary>
internal sealed record ChapterHeading(int Number, string Text) : Block;

/// <summary>The list of those chapters, each a link.</summary>
internal sealed record Contents(IReadOnlyList<ChapterHeading> Chapters) : Block;
