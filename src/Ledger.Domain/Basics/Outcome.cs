using System.Diagnostics.CodeAnalysis;

namespace Ledger.Domain.Refusals;

/// <summary>A value or a refusal. Refusals are ordinary, so they are returned and never thrown.</summary>
public readonly struct Outcome<T>
    where T : notnull
{
    private readonly T? _value;

    public Outcome(T value) => _value = value;

    private Outcome(Refusal refusal) => Refusal = refusal;

    public Refusal? Refusal { get; }

    [MemberNotNullWhen(true, nameof(Refusal))]
    public bool IsRefused => Refusal is not null;

    public T Value => IsRefused ? throw new InvalidOperationException(Refusal.Message) : _value!;

    public static implicit operator Outcome<T>(T value) => new(value);

    public static implicit operator Outcome<T>(Refusal refusal) => new(refusal);

    public Outcome<TNext> Then<TNext>(Func<T, Outcome<TNext>> next)
        where TNext : notnull => IsRefused ? Refusal : next(Value);

    public Outcome<TNext> Map<TNext>(Func<T, TNext> next)
        where TNext : notnull => IsRefused ? Refusal : new Outcome<TNext>(next(Value));

    /// <summary>Lays any refusal at a field.</summary>
    public Outcome<T> At(string field) => IsRefused ? Refusal.At(field) : this;
}

internal static class OutcomeLists
{
    /// <summary>Every value, unless one is refused. Nothing after that one is worked out.</summary>
    public static Outcome<List<T>> AllOrFirstRefusal<T>(this IEnumerable<Outcome<T>> outcomes)
        where T : notnull
    {
        List<T> values = [];
        foreach (var outcome in outcomes)
        {
            if (outcome.IsRefused)
            {
                return outcome.Refusal;
            }

            values.Add(outcome.Value);
        }

        return values;
    }
}
