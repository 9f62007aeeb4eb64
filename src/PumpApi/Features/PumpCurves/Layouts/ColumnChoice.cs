using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>The columns that the caller names, by their headers or their letters.</summary>
internal static class ColumnChoice
{
    public static bool IsNone(string? choice) => "none".Equals(choice?.Trim(), StringComparison.OrdinalIgnoreCase);

    public static bool IsNamedIn(Row row, string? choice) =>
        choice is not null
        && NamesIn(choice).Prepend(choice).Any(name => row.Filled.Any(cell => Matches(cell.Text, name)));

    public static bool IsLetteredIn(Row row, string? choice) =>
        choice is not null && NamesIn(choice).All(name => Letters.IndexOf(name) is { } index && !row[index].IsEmpty);

    public static bool IsLetters(string? choice) =>
        choice is not null && NamesIn(choice).All(name => Letters.IndexOf(name) is not null);

    /// <summary>Null where one of them is not there. A header comes before a letter, and commas part several.</summary>
    public static List<Column>? Find(string choice, List<Column> columns)
    {
        if (ByHeader(choice, columns) is [_, ..] whole)
            return whole;

        List<List<Column>> found =
        [
            .. NamesIn(choice)
                .Select(name =>
                    ByHeader(name, columns) is [_, ..] named
                        ? named
                        : columns.FindAll(column => column.Index == Letters.IndexOf(name))
                ),
        ];
        return found.Count > 0 && found.TrueForAll(some => some.Count > 0)
            ? [.. found.SelectMany(some => some).Distinct()]
            : null;
    }

    /// <summary>What a query calls it: its header where that needs no escaping, and else its letter.</summary>
    public static string NameFor(Column column, List<Column> columns)
    {
        var isPlain =
            column.Text.Length > 0 && column.Text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');
        var letterIsTaken = Find(column.Letter, columns) is not [var lettered] || lettered != column;
        var headerWillDo = ByHeader(column.Text, columns) is [_] && (isPlain || letterIsTaken);
        return headerWillDo ? Uri.EscapeDataString(column.Text) : column.Letter;
    }

    public static string Describe(List<Column> columns)
    {
        const int MostListed = 30;
        var listed = columns
            .Take(MostListed)
            .Select(column =>
                column.Text.Length > 0 ? $"{column.Letter} {Spelling.Quote(column.Text)}" : column.Letter
            );
        return $"The columns are {string.Join(", ", listed)}{(columns.Count > MostListed ? " and more" : "")}.";
    }

    private static string[] NamesIn(string choice) => choice.Split(',', StringSplitOptions.TrimEntries);

    /// <summary>The whole header if one is so spelt, and else one without its unit in brackets.</summary>
    private static List<Column> ByHeader(string name, List<Column> columns) =>
        columns.FindAll(column => column.Text == name.Trim()) is [_, ..] exact ? exact
        : columns.FindAll(column => IsSpelt(column.Text, name) || IsSpelt(column.OwnText, name)) is [_, ..] whole
            ? whole
        : columns.FindAll(column => Matches(column.OwnText, name));

    private static bool Matches(string header, string name) =>
        IsSpelt(header, name) || IsSpelt(header.Split('(', '[')[0], name);

    private static bool IsSpelt(string header, string name) =>
        Fold(name) is { Length: > 0 } folded && Fold(header) == folded;

    private static string Fold(string text) =>
        Vocabulary.Fold(string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))));
}
