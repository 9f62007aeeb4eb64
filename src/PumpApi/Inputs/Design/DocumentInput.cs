namespace PumpApi.Inputs.Design;

/// <summary>The title block of a sheet.</summary>
internal sealed class DocumentInput
{
    /// <summary>The project's name.</summary>
    public string? Project { get; set; }

    /// <summary>The document's number.</summary>
    public string? Number { get; set; }

    /// <summary>Its revision.</summary>
    public string? Revision { get; set; }

    /// <summary>What the pump is for.</summary>
    public string? Service { get; set; }

    /// <summary>Who prepared it.</summary>
    public string? PreparedBy { get; set; }

    /// <summary>Who checked it.</summary>
    public string? CheckedBy { get; set; }

    /// <summary>As it is to be printed.</summary>
    public string? Date { get; set; }

    /// <summary>Free text, whose lines are kept.</summary>
    [ReadBy<NotesReader>]
    public string? Notes { get; set; }
}

internal sealed class NotesReader() : LabelReader(longest: 2000);
