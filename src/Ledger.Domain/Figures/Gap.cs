namespace Ledger.Domain.Figures;

/// <summary>Why a figure has no value. Gaps propagate like values, so that one reply can list them all.</summary>
public abstract class Gap
{
    public abstract string Message { get; }
}

public sealed class MissingInput(string type, YearMonth month, IReadOnlyList<KeyValuePair<string, string>> key) : Gap
{
    public string Type { get; } = type;

    public YearMonth Month { get; } = month;

    public IReadOnlyList<KeyValuePair<string, string>> Key { get; } = key;

    public override string Message => $"{EntryKey.Describe(Type, Month, Key)} is missing.";
}

/// <summary>Arithmetic that has no answer. The message is made only if asked for: an unchosen branch often holds one.</summary>
public sealed class Undefined(Figure culprit, string cause) : Gap
{
    public override string Message
    {
        get
        {
            var inputs = Trace.Inputs([culprit]).Select(FormulaText.Origin).Distinct().Take(6).ToList();
            return $"{FormulaText.Of(culprit)} {cause}.{(inputs.Count > 0 ? $" Check {string.Join("; ", inputs)}." : "")}";
        }
    }

    internal static Undefined TooLarge(Figure culprit) => new(culprit, "gives a result too large to hold");
}
