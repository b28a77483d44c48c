namespace Ledger.Documents.Export.Workbooks;

/// <summary>
/// How far a spreadsheet's binary arithmetic can leave each figure from the ledger's decimal. A small difference of
/// large amounts carries the error of the large ones, through every line that reads it.
/// </summary>
internal sealed class BinaryError
{
    // Half the gap between neighbouring doubles, relative to their size.
    private const double Epsilon = 1.2e-16;

    private readonly Dictionary<Line, double> _ofLines = [];

    /// <summary>
    /// Lines must be added after those that they name. One that the workbook rounds, or holds as an input, starts
    /// afresh.
    /// </summary>
    public void Add(Line line, bool startsAfresh) => _ofLines[line] = startsAfresh ? OfStoring(line) : Of(line.Formula);

    public double Of(Figure figure) =>
        figure switch
        {
            Line line => _ofLines.GetValueOrDefault(line),
            Operation { Gap: null } operation => Carried(operation) + OfStoring(operation),
            _ => OfStoring(figure),
        };

    private static double Size(Figure figure) => (double)Math.Abs(figure.Value ?? 0);

    private static double OfStoring(Figure figure) =>
        decimal.IsInteger(figure.Value ?? 0) && Size(figure) < 1e15 ? 0 : Size(figure) * Epsilon;

    private double Carried(Operation operation)
    {
        var x = operation.Operands;
        return operation.Operator switch
        {
            Operator.Add or Operator.Subtract or Operator.Sum => OfAdding(x),
            Operator.Multiply => (Of(x[0]) * Size(x[1])) + (Of(x[1]) * Size(x[0])) + (Size(operation) * Epsilon),
            Operator.Divide or Operator.DivideOrZero when x[1].Value != 0 => (
                (Of(x[0]) + (Of(x[1]) * Size(operation))) / Size(x[1])
            ) + (Size(operation) * Epsilon),
            Operator.Negate or Operator.Clamp or Operator.Min or Operator.Max or Operator.Abs => x.Max(Of),
            Operator.If => Of(operation.Deciding[^1]),
            Operator.Power when x[0].Value != 0 => Size(operation)
                * ((Size(x[1]) * Of(x[0]) / Size(x[0])) + (Math.Abs(Math.Log(Size(x[0]))) * Of(x[1])) + (4 * Epsilon)),
            _ => 0,
        };
    }

    // Whole numbers add exactly. Otherwise each partial sum is rounded, and none is larger than all the terms together.
    private double OfAdding(IReadOnlyList<Figure> terms)
    {
        var carried = terms.Sum(Of);
        return carried == 0 ? 0 : carried + (Math.Sqrt(terms.Count - 1) * terms.Sum(Size) * Epsilon);
    }
}
