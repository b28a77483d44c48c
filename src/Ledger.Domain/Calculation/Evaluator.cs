using System.Runtime.CompilerServices;

namespace Ledger.Domain.Worksheets;

/// <summary>
/// Works out the lines of one version of a book, each at most once. It always ends with a line: a value, or a gap with
/// its cause. Which of the two depends on the book alone, never on what was asked before or on the size of a thread's
/// stack.
/// </summary>
/// <remarks>
/// A formula asks for other lines by calling back into here. Where that has nested too deeply, the formulas under way
/// are cut short and their results dropped, and each is run again once the deepest is finished. Lines that turn out to
/// need one another are found as in Tarjan's algorithm, and all get the same gap.
/// </remarks>
internal sealed class Evaluator(YearMonth start, Carryover? carried = null)
{
    private const int MostNested = 300,
        LinesNamed = 8,
        LinesBetweenChecks = 256;

    // Formulas look a few periods past the months that a book takes.
    private const int SpareYears = 5;

    // In bytes, as measured: a line with its place in a table, a line that was taken over, and a part of a formula.
    private const int LineBytes = 120,
        CarriedBytes = 64,
        OperationBytes = 90,
        TermBytes = 700;
    private const long RoomForFormulas = 32_000_000;

    private static readonly Figure Unfinished = new Abandoned("This line is still being worked out.");

    private readonly Lock _gate = new();
    private readonly List<Attempt> _path = [],
        _looped = [];
    private readonly Dictionary<LineAddress, Attempt> _unfinished = [];
    private int _nested,
        _begun;
    private bool _isCutShort;
    private long _formulaBytes;
    private List<Term>? _defining;

    // The rider's terms, and how far its definition read: a posting that it reaches could give it other terms.
    private volatile Shape? _shape;

    /// <summary>Roughly the memory that its results hold.</summary>
    public long Bytes =>
        ((long)_begun * LineBytes)
        + ((carried?.Count ?? 0L) * CarriedBytes)
        + _formulaBytes
        + ((_shape?.Terms.Count ?? 0L) * TermBytes);

    public bool HasCarryover => carried is not null;

    public bool HasRoomForFormulas => _formulaBytes < RoomForFormulas;

    public void Charge(Figure formula) =>
        Interlocked.Add(ref _formulaBytes, (long)((formula as Operation)?.Size ?? 1) * OperationBytes);

    /// <summary>Runs the definition of the book's formulas, and numbers the terms that it makes.</summary>
    public T Define<T>(Func<T> definition)
    {
        var terms = _defining = [];
        var (defined, reach) = Reach.Of(definition);
        (_defining, _shape) = (null, new(terms, reach));

        return defined;
    }

    public int Register(Term term)
    {
        _defining?.Add(term);
        return _defining?.Count - 1 ?? -1;
    }

    /// <summary>
    /// What still holds once actuals and forecasts change from a month on, by its ordinal; null if nothing can be
    /// trusted to.
    /// </summary>
    public Carryover? Through(int changed) =>
        _shape is var (terms, reach) && reach < changed ? Carryover.Of(terms, carried, changed) : null;

    public Line Calculate(LineAddress address)
    {
        var years = address.Month.Year - start.Year;
        if (years is < -(Limits.YearsBeforeStart + SpareYears) or > Limits.YearsAfterStart + SpareYears)
        {
            return address.Line(
                new Abandoned($"{address} is outside the months of a book that starts in {start.Iso}.")
            );
        }

        return _gate.IsHeldByCurrentThread ? ForFormula(address) : ForReader(address);
    }

    private Line ForReader(LineAddress address)
    {
        while (!_gate.TryEnter(TimeSpan.FromMilliseconds(50)))
        {
            Cancellation.Check();
        }

        try
        {
            if (address.Known is null)
            {
                Begin(address);
            }

            while (_path.Count > 0)
            {
                _isCutShort = false;
                Run(_path[^1]);
            }

            return address.Known!;
        }
        finally
        {
            // Only a cancellation or a faulty formula leaves anything behind.
            _path.Clear();
            _looped.Clear();
            _unfinished.Clear();
            _nested = 0;
            _gate.Exit();
        }
    }

    private Line ForFormula(LineAddress address)
    {
        if (_isCutShort)
        {
            return address.Line(Unfinished);
        }

        if (_unfinished.TryGetValue(address, out var earlier))
        {
            _path[^1].Reaches(earlier.Number);
            return address.Line(Unfinished);
        }

        var attempt = Begin(address);
        _isCutShort = _nested >= MostNested || !RuntimeHelpers.TryEnsureSufficientExecutionStack();
        if (!_isCutShort)
        {
            Run(attempt);
        }

        return address.Known ?? address.Line(Unfinished);
    }

    private Attempt Begin(LineAddress address)
    {
        if (_begun++ % LinesBetweenChecks == 0)
        {
            Cancellation.Check(work: _begun == 1 ? 0 : LinesBetweenChecks);
        }
        var attempt = new Attempt(address, _begun);
        _unfinished.Add(address, attempt);
        _path.Add(attempt);
        return attempt;
    }

    private void Run(Attempt attempt)
    {
        _nested++;
        var line = attempt.Address.Term.Evaluate(attempt.Address, carried);
        _nested--;
        if (_isCutShort)
        {
            return;
        }

        _path.RemoveAt(_path.Count - 1);
        if (attempt.Earliest > attempt.Number)
        {
            Finish(attempt, line);
            return;
        }

        _looped.Add(attempt);
        if (attempt.Earliest < attempt.Number)
        {
            _path[^1].Reaches(attempt.Earliest);
        }
        else
        {
            FinishLoop(attempt);
        }
    }

    private void FinishLoop(Attempt first)
    {
        var members = _looped.FindAll(attempt => attempt.Number >= first.Number);
        _looped.RemoveAll(attempt => attempt.Number >= first.Number);
        var named = members
            .Select(member => member.Address)
            .OrderBy(address => address.Month)
            .ThenBy(address => $"{address}", StringComparer.Ordinal);
        var more = members.Count > LinesNamed ? $" and {members.Count - LinesNamed:N0} more" : "";
        var loop = new Abandoned(
            $"These lines go round in a loop, so none has a value: {string.Join(", ", named.Take(LinesNamed))}{more}."
        );
        members.ForEach(member => Finish(member, member.Address.Line(loop)));
    }

    private void Finish(Attempt attempt, Line line)
    {
        attempt.Address.Term.Keep(attempt.Address, line);
        _unfinished.Remove(attempt.Address);
    }

    private sealed record Shape(List<Term> Terms, int Reach);

    /// <summary>A line that has been begun. <paramref name="number"/> counts them in order.</summary>
    private sealed class Attempt(LineAddress address, int number)
    {
        public LineAddress Address { get; } = address;

        public int Number { get; } = number;

        /// <summary>The number of the earliest unfinished line that it needs.</summary>
        public int Earliest { get; private set; } = int.MaxValue;

        public void Reaches(int unfinished) => Earliest = Math.Min(Earliest, unfinished);
    }
}

/// <summary>
/// Names a line, whether or not it has been worked out. <paramref name="Month"/> is its period's first.
/// </summary>
internal readonly record struct LineAddress(Term Term, YearMonth Month, YearMonth? Through)
{
    public Line? Known => Term.Known(this);

    public Line Line(Figure abandoned) => new(this, abandoned, null, Reach.Everything);

    public override string ToString() => $"{Term.Sheet.Name}.{Term.Id} for {Term.Sheet.PeriodOf(Month)}";
}
