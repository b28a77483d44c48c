namespace Ledger.Domain.Figures;

/// <summary>
/// Arithmetic that has no answer. The message is made only if asked for: an unchosen branch often holds one.
/// </summary>
public sealed class Undefined(Figure culprit, string cause) : Gap
{
    private LineAddress? _line;

    public override string Message =>
        _line is { } line ? $"{Cause} It is in {line.Term.Title}, {line.Term.Sheet.PeriodOf(line.Month)}." : Cause;

    /// <summary>The message without its line, which a formula that is worked out again does not know.</summary>
    internal string Cause
    {
        get
        {
            var inputs = Trace.Inputs([culprit]).Select(FormulaText.Origin).Distinct().Take(6).ToList();
            return $"{FormulaText.Of(culprit)} "
                + $"{cause}.{(inputs.Count > 0 ? $" Check {string.Join("; ", inputs)}." : "")}";
        }
    }

    /// <summary>The first line that it reaches is the one whose formula gave it.</summary>
    internal void Reaches(LineAddress line) => _line ??= line;

    internal static Undefined TooLarge(Figure culprit) => new(culprit, "gives a result too large to hold");
}
