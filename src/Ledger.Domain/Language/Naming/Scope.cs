using System.Collections.Immutable;

namespace Ledger.Domain.Language;

/// <summary>
/// Where a formula, or a part of one, stands: what its names mean there, and what is known of its month.
/// </summary>
internal sealed record Scope(Formula Formula, Periodicity Periodicity, ImmutableHashSet<ItemList> Chosen)
{
    /// <summary>The sheet whose lines need no prefix.</summary>
    public string? Sheet { get; init; }

    /// <summary>Names that hide all others, such as a bill's quantities.</summary>
    public IReadOnlyList<Symbol> Own { get; init; } = [];

    /// <summary>The balance whose lines need no prefix, unless something else has their name.</summary>
    public string? Balance { get; init; }

    public bool IsBill { get; init; }

    /// <summary>Whether an <c>over</c> has set <c>month</c>.</summary>
    public bool IsInRange { get; init; }

    /// <summary>
    /// How far past the line's own period <c>month</c> is sure to come; null where only running can tell.
    /// </summary>
    public int? Reach { get; init; } = 0;

    /// <summary>Whether it lies in a branch that may not exist in a given month or for a given item.</summary>
    public bool IsOptional { get; init; }

    /// <summary>How many times it is worked out for each time that <see cref="Tally"/> is spent.</summary>
    public long Repeats { get; init; } = 1;

    public Tally Tally { get; init; } = Formula.Tally;

    public bool HasOneMonth => IsInRange || Periodicity.Longest == 1;

    /// <summary>How far past the line's own period a month is sure to lie, where its text tells.</summary>
    public int? ShiftOf(Offset? offset) =>
        offset?.Anchor switch
        {
            "first" or "last" => offset.Months,
            "month" => Reach + offset.Months,
            _ => null,
        };

    public Scope Repeated(int times) => this with { Repeats = Math.Min(Repeats * times, RiderLimits.Work) };

    public void Spend(int steps) => Tally.Steps += Repeats * steps;
}

/// <summary>A month that the text fixes as some months after <paramref name="Anchor"/>.</summary>
internal sealed record Offset(string Anchor, int Months);

/// <summary>The steps of work that the file's text fixes.</summary>
internal sealed class Tally
{
    public const int Reading = 1,
        Operation = 10,
        Choice = 30;

    public long Steps { get; set; }
}

/// <summary>
/// A line that a formula reads. <paramref name="Shift"/> is how far past its own period, if that is known.
/// </summary>
internal sealed record Dependency(Symbol On, Place Place, int? Shift, bool IsCertain, bool IsInRange);

/// <summary>One of the file's formulas, with all that checking it has found out.</summary>
internal sealed class Formula(Place place, string name)
{
    public Place Place { get; } = place;

    /// <summary>What messages call it.</summary>
    public string Name { get; } = name;

    /// <summary>The line that it defines, if another can read that.</summary>
    public Symbol? Defines { get; init; }

    public Spread Spread { get; init; } = Spread.None;
    public Periodicity Periodicity { get; init; } = Periodicity.Monthly;
    public Tally Tally { get; } = new() { Steps = Tally.Operation };

    /// <summary>Whether it has a range whose length the file does not fix.</summary>
    public bool HasOpenRange { get; set; }

    public bool ReadsRateInForce { get; set; }
    public bool IsProrated { get; set; }
    public List<Dependency> Reads { get; } = [];

    /// <summary>Whether it depends on its own earlier values, other than through a balance or a filed figure.</summary>
    public bool IsRecursive { get; set; }

    public Func<Frame, Figure> Value { get; set; } = _ => Zero;

    /// <summary>The terms that it adds up, to a given depth of lines.</summary>
    public Func<int, IReadOnlyList<Addend>> Split { get; set; } = _ => [];
}

internal sealed record Addend(string Label, Func<Frame, Figure> Value);
