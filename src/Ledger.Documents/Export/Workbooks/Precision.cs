namespace Ledger.Documents.Export.Workbooks;

/// <summary>What a workbook needs in order to reach the ledger's decimals in binary floating point.</summary>
internal sealed class Precision
{
    private const int FewestGuardPlaces = 2, UsualGuardPlaces = 6, MostPlaces = 20;

    // Twice the relative error that a few operations on doubles leave.
    private const double Noise = 2e-15;

    private readonly HashSet<Line> _inCents = [];
    private readonly Dictionary<Term, int> _guards = [];

    public Precision(LiveModel model)
    {
        foreach (var line in model.Lines)
        {
            var isLive = !model.IsBroughtForward(line);
            if (line.Term.Unit == Unit.Dollars && (isLive ? IsInCents(line.Formula) : HasWholeCents(line)))
            {
                _inCents.Add(line);
            }

            foreach (var round in isLive ? Roundings(line.Formula) : [])
            {
                _guards[line.Term] = Math.Min(_guards.GetValueOrDefault(line.Term, UsualGuardPlaces), TrustedPlaces(round));
            }
        }
    }

    /// <summary>Whether the workbook should equal the ledger to the last digit.</summary>
    public bool IsExact(Line line) => _inCents.Contains(line) || line.Formula is Operation { Operator: Operator.Round };

    /// <summary>Whether the line nets amounts in whole cents. Rounding it changes nothing but the binary dust that a balance would pile up.</summary>
    public bool NetsCents(Line line) => _inCents.Contains(line) && line.Formula is Operation operation && operation.Operator switch
    {
        Operator.Add or Operator.Subtract => true,
        Operator.Sum => operation.Operands is [Line, _, ..] && !Line.IsRange(operation.Operands),
        _ => false,
    };

    /// <summary>
    /// How many more places to round to first, so that a half held as …4999… rounds as a half. It is the same along a row,
    /// unless a figure is truly that near a half, and so needs more.
    /// </summary>
    public int GuardPlaces(Line line, Operation round)
    {
        var guard = _guards[line.Term];
        while (round.Operands is [{ Value: { } value }, { Value: { } places }] && places + guard < MostPlaces
            && Decimals.Round(Math.Round(value, (int)places + guard, MidpointRounding.AwayFromZero), (int)places) != round.Value)
        {
            guard++;
        }

        return guard;
    }

    private static IEnumerable<Operation> Roundings(Figure figure) => figure is Operation operation
        ? operation.Operands.SelectMany(Roundings).Concat(operation.Operator == Operator.Round ? [operation] : [])
        : [];

    private static int TrustedPlaces(Operation round) =>
        (int)Math.Clamp(Math.Floor(-Math.Log10(Magnitude(round.Operands[0]) * Noise)) - Size(round.Operands[1]), FewestGuardPlaces, UsualGuardPlaces);

    // The size to which an error is proportional: a small difference of large amounts carries the error of the large ones.
    private static double Magnitude(Figure figure) => figure is Operation { Gap: null, Operands: var x } operation
        ? operation.Operator switch
        {
            Operator.Multiply => Math.Max(Magnitude(x[0]) * Size(x[1]), Magnitude(x[1]) * Size(x[0])),
            Operator.Divide or Operator.DivideOrZero => x[1].Value == 0 ? 0 : Math.Max(Magnitude(x[0]), Magnitude(x[1]) * Size(figure)) / Size(x[1]),
            Operator.Add or Operator.Subtract or Operator.Sum or Operator.Negate => Math.Max(x.Max(Magnitude), Size(figure)),
            _ => Size(figure),
        }
        : Size(figure);

    private static double Size(Figure figure) => (double)Math.Abs(figure.Value ?? 0);

    private static bool HasWholeCents(Figure figure) => figure.Value is { } value && value == Math.Round(value, 2);

    private bool IsInCents(Figure figure) => figure switch
    {
        Line line => _inCents.Contains(line),
        Operation { Operator: Operator.Round, Operands: [_, Constant { Value: <= 2 }] } => true,
        Operation { Operator: Operator.If } choice => choice.Operands.Skip(1).All(IsInCents),
        Operation { Operator: Operator.Add or Operator.Subtract or Operator.Sum or Operator.Negate or Operator.Clamp } sum => sum.Operands.All(IsInCents),
        Operation => false,
        _ => HasWholeCents(figure),
    };
}
