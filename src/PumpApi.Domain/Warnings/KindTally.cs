namespace PumpApi.Domain.Warnings;

/// <summary>The checks of one kind so far: the worst of them, and which places were checked.</summary>
internal sealed class KindTally(CheckKind kind)
{
    private readonly PlaceSet places = new();
    private readonly PlaceSet warned = new();
    private readonly PlaceSet lacking = new();

    /// <summary>The first check that was not made, for each field that is wanted.</summary>
    private readonly List<(Check Check, string? Case)> firstLacking = [];
    private (Check Check, string? Case) worst;

    public Check? Worst => worst.Check.IsMade ? worst.Check : null;

    public bool IsEmpty => !worst.Check.IsMade && firstLacking.Count == 0;

    /// <summary>A place that warns has been checked far enough.</summary>
    public int NotMade => firstLacking.Count == 0 ? 0 : lacking.CountOutside(warned);

    public void Add(in Check check)
    {
        var place = CountedPlaceOf(check);
        places.Add(place);
        if (!check.IsMade)
            lacking.Add(place);
        else if (check.Result > CheckResult.Passed)
            warned.Add(place);
        Offer(check, inCase: null);
    }

    public void Add(KindTally other, string? inCase)
    {
        places.Add(other.places);
        warned.Add(other.warned);
        lacking.Add(other.lacking);
        if (other.worst.Check.IsMade)
            Offer(other.worst.Check, inCase ?? other.worst.Case);
        foreach (var (check, ownCase) in other.firstLacking)
            Offer(check, inCase ?? ownCase);
    }

    public void Clear()
    {
        places.Clear();
        warned.Clear();
        lacking.Clear();
        firstLacking.Clear();
        worst = default;
    }

    public CheckRow ToRow()
    {
        var notMade = NotMade;
        var made = places.Count - notMade;
        var unmade = FirstUnchecked();
        var (shown, inCase) = made > 0 ? worst : unmade;
        return new CheckRow(kind, shown.Result, shown.Place.ToString())
        {
            Case = inCase,
            Value = shown.HasFigures ? shown.Value : null,
            Limit = shown.HasFigures ? shown.Limit : null,
            Quantity = shown.Quantity,
            Made = made,
            NotMade = notMade,
            Needs = notMade > 0 ? unmade.Check.Needs : null,
        };
    }

    /// <summary>For boiling, the whole system counts as one place.</summary>
    private FieldPath CountedPlaceOf(in Check check) => kind == CheckKind.Boiling ? FieldPath.Root : check.Place;

    // A place that warns counts as made, so another is named if there is one.
    private (Check Check, string? Case) FirstUnchecked()
    {
        foreach (var first in firstLacking)
        {
            if (!warned.Contains(CountedPlaceOf(first.Check)))
                return first;
        }

        return firstLacking.FirstOrDefault();
    }

    private void Offer(in Check check, string? inCase)
    {
        if (check.IsMade && check.IsWorseThan(worst.Check))
            worst = (check, inCase);
        if (!check.IsMade && !IsWanted(check.Needs))
            firstLacking.Add((check, inCase));
    }

    private bool IsWanted(string? field)
    {
        foreach (var (check, _) in firstLacking)
        {
            if (check.Needs == field)
                return true;
        }

        return false;
    }
}
