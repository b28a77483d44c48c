namespace Ledger.Documents.Export.Workbooks;

/// <summary>
/// The part of a book's graph that a workbook holds: its sheet's periods through the one asked for, and all that they
/// name.
/// </summary>
internal sealed class LiveModel
{
    private readonly List<Line> _lines = [];
    private readonly List<(Figure Input, Line Reader)> _inputs = [];

    public LiveModel(Workpaper paper, YearMonth? from)
    {
        Book = paper.Book;
        var drawnOn = paper
            .Calculated.SelectMany(line => Trace.Named(line.Formula))
            .OfType<Line>()
            .Select(line => line.Month);
        From = Months.Later(
            drawnOn.Append(paper.Period.First).Append(from ?? paper.Period.First).Min().January,
            Book.Start
        );
        var earlier = paper
            .Sheet.Periods(paper.Period.First - 1)
            .Where(period => period.Last >= From && paper.Sheet.Kind != SheetKind.Interim)
            .Where(period => Book.Shows(paper.Sheet, period))
            .SelectMany(paper.Sheet.Lines)
            .Where(line => line.Gap is null);
        Walk([.. earlier, .. paper.Calculated]);
    }

    public Book Book { get; }

    /// <summary>The first month whose lines are formulas.</summary>
    public YearMonth From { get; }

    /// <summary>Each comes after the lines that it names.</summary>
    public IReadOnlyList<Line> Lines => _lines;

    /// <summary>
    /// Each use of an entry, a setting, a filed figure or something not posted, with the line that uses it.
    /// </summary>
    public IReadOnlyList<(Figure Input, Line Reader)> Inputs => _inputs;

    /// <summary>From the book's start nothing is: a rate in force before it is a filed figure or 0.</summary>
    public bool IsBroughtForward(Line line) => From > Book.Start && line.Period.Last < From;

    // A balance is as deep as its book is long, so this keeps its own stack.
    private void Walk(List<Line> roots)
    {
        var seen = new HashSet<Line>();
        var pending = new Stack<(Line Line, bool IsReady)>(roots.Select(root => (root, false)).Reverse());
        while (pending.TryPop(out var next))
        {
            if (next.IsReady)
            {
                _lines.Add(next.Line);
            }
            else if (seen.Add(next.Line))
            {
                pending.Push((next.Line, true));
                foreach (var operand in IsBroughtForward(next.Line) ? [] : Trace.Named(next.Line.Formula))
                {
                    if (operand is Line line)
                    {
                        pending.Push((line, false));
                    }
                    else if (operand is not (Constant or Abandoned))
                    {
                        _inputs.Add((operand, next.Line));
                    }
                }
            }
        }
    }
}
