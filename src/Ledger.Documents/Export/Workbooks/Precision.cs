namespace Ledger.Documents.Export.Workbooks;

/// <summary>What a workbook needs in order to reach the ledger's decimals in binary floating point.</summary>
internal sealed class Precision
{
    private const int FewestGuardPlaces = 2,
        UsualGuardPlaces = 6,
        MostPlaces = 20;

    // The bound on an error is first-order, so it is given room.
    private const double Margin = 4;

    private readonly BinaryError _error = new();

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

            _error.Add(line, startsAfresh: !isLive || NetsCents(line));
            foreach (var round in isLive ? Roundings(line.Formula) : [])
            {
                _guards[line.Term] = Math.Min(
                    _guards.GetValueOrDefault(line.Term, UsualGuardPlaces),
                    TrustedPlaces(round)
                );
            }
        }
    }

    /// <summary>Whether the workbook should equal the ledger to the last digit.</summary>
    public bool IsExact(Line line) =>
        _inCents.Contains(line) || (line.Formula is Operation operation && Arithmetic.Rounds(operation.Operator));

    /// <summary>
    /// Whether the line adds up amounts in whole cents. Rounding it changes nothing but the binary dust that adding
    /// leaves.
    /// </summary>
    public bool NetsCents(Line line) => _inCents.Contains(line) && Adds(line.Formula);

    /// <summary>
    /// The power of ten within which the workbook must reach a figure; null if it reaches it to twelve significant
    /// digits.
    /// </summary>
    public int? DustExponent(Figure figure)
    {
        var error = _error.Of(figure) * Margin;
        return error > (double)Math.Abs(figure.Value ?? 0) * 1e-12 ? (int)Math.Ceiling(Math.Log10(error)) : null;
    }

    /// <summary>
    /// Of two figures that are equal in the ledger: the places at which a workbook can tell so, if dust may part them.
    /// </summary>
    public int? PlacesToCompare(Figure a, Figure b) =>
        a.Value is not null && a.Value == b.Value && (_error.Of(a) + _error.Of(b)) * Margin is > 0 and var error
            ? Math.Min(-(int)Math.Ceiling(Math.Log10(error)) - 1, Limits.Places)
            : null;

    /// <summary>
    /// How many more places to round to first, so that a half held as …4999… rounds as a half. It is the same along a
    /// row, unless a figure is truly that near a half, and so needs more.
    /// </summary>
    public int GuardPlaces(Line line, Operation round)
    {
        var guard = _guards[line.Term];
        while (
            round.Operands is [{ Value: { } value }, { Value: { } places }]
            && places + guard < MostPlaces
            && round.Gap is null
            && Arithmetic.Round(Arithmetic.Round(value, (int)places + guard), (int)places, round.Operator)
                != round.Value
        )
        {
            guard++;
        }

        return guard;
    }

    private static IEnumerable<Operation> Roundings(Figure figure) =>
        figure is Operation operation
            ? operation.Operands.SelectMany(Roundings).Concat(Arithmetic.Rounds(operation.Operator) ? [operation] : [])
            : [];

    private static bool Adds(Figure figure) =>
        figure is Operation operation
        && !Arithmetic.Rounds(operation.Operator)
        && (
            operation
                is { Operator: Operator.Add or Operator.Subtract }
                    or { Operator: Operator.Sum, Operands.Count: > 1 }
            || operation.Operands.Any(Adds)
        );

    private int TrustedPlaces(Operation round)
    {
        var error = _error.Of(round.Operands[0]) * Margin * 2;
        var places = error == 0 ? MostPlaces : Math.Floor(-Math.Log10(error)) - (double)(round.Operands[1].Value ?? 0);
        return (int)Math.Clamp(places, FewestGuardPlaces, UsualGuardPlaces);
    }

    private static bool HasWholeCents(Figure figure) => figure.Value is { } value && value == Math.Round(value, 2);

    private bool IsInCents(Figure figure) =>
        figure switch
        {
            Line line => _inCents.Contains(line),
            Operation { Operands: [_, Constant { Value: <= 2 }] } round when Arithmetic.Rounds(round.Operator) => true,
            Operation { Operator: Operator.Min or Operator.Max or Operator.Abs } choice => choice.Operands.All(
                IsInCents
            ),
            Operation { Operator: Operator.If } choice => choice.Operands.Skip(1).All(IsInCents),
            Operation
            {
                Operator: Operator.Add or Operator.Subtract or Operator.Sum or Operator.Negate or Operator.Clamp
            } sum => sum.Operands.All(IsInCents),
            Operation => false,
            _ => HasWholeCents(figure),
        };
}
