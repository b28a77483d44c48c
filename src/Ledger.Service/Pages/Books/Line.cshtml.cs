using Ledger.Domain.Filings;
using Ledger.Service.Pages.Base;

namespace Ledger.Service.Pages.Books;

[Needs(Right.ReadFiled)]
public sealed class LineModel : BookPage
{
    public override string Title =>
        $"{Line.Term.Title}, {Line.Period}"
        + (Line.Through is { } through && through != Line.Month ? $", as restated in {through.Iso}" : "");

    public override string Tab => "worksheets";

    public Line Line { get; private set; } = null!;

    public bool CanBeSplit =>
        Line.Gap is null
        && Line.Month > Line.Term.Sheet.FirstPeriod.First
        && Domain.Analysis.Waterfall.Splittable(Book).Contains(Line.Term);

    /// <summary>A branch that was not chosen may have no value, and leads nowhere.</summary>
    public IReadOnlyList<(Figure Figure, OperandView View)> Operands =>
        [
            .. Trace
                .Named(Line.Formula)
                .Where(operand => operand is not (Constant or MissingFigure) && operand.Gap is null)
                .Select(operand => (Figure: operand, View: OperandView.Of(operand, Line)))
                .DistinctBy(operand => (operand.View.Label, operand.View.Href)),
        ];

    /// <summary>Of a figure in force, the worksheet line behind it.</summary>
    public Line? Calculated =>
        InForce?.Term is { } filed
        && filed.Sheet.PeriodBilledIn(Line.Month).First is var first
        && first >= Book.Start
        && filed.Applies(first)
        && filed[first].Gap is null
            ? filed[first]
            : null;

    /// <summary>Of a figure in force, what set it.</summary>
    internal Run? InForce => Line.Term.InForceOf is { } filed ? Book.Timeline.RunAt(filed, Line.Month) : null;

    public void OnGet() { }

    protected override Refusal? Find() =>
        Keep(Worksheet.FindLine(Book, Route("name")!, Route("period")!, Given("id") ?? "", Given("through")), line =>
            Line = line
        );
}
