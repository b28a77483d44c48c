using Ledger.Domain.Audit;
using Ledger.Domain.Filings;

namespace Ledger.Service.Views;

public enum OperandKind
{
    Line,
    Entry,
    Setting,
    Filing,
    Constant,
    Missing,
}

/// <summary>One operand of a formula. <paramref name="Event"/> is the event that gave an input its value.</summary>
public sealed record OperandView(
    OperandKind Kind,
    string Name,
    string Label,
    decimal? Value,
    string Unit,
    string? Href,
    EventView? Event
)
{
    public static OperandView Of(Figure operand, Line owner)
    {
        var (book, origin) = (owner.Book, LineChange.Origin(operand));
        var view = new OperandView(
            OperandKind.Constant,
            FormulaText.Name(operand, owner),
            FormulaText.Origin(operand),
            operand.Value,
            "",
            origin is null ? null : Links.To(book, origin),
            origin is null or BookOpened ? null : EventView.Of(book, origin)
        );
        return operand switch
        {
            Line line => view with
            {
                Kind = OperandKind.Line,
                Label = $"{line.Term.Title}, {line.Period}",
                Unit = line.Term.Unit.Symbol,
                Href = Links.To(line),
            },
            EntryFigure input => view with { Kind = OperandKind.Entry, Unit = input.Field.Unit.Symbol },
            SettingFigure input => view with
            {
                Kind = OperandKind.Setting,
                Unit = book.Mechanism.FindSetting(input.Setting.Name)?.Unit.Symbol ?? "",
            },
            FilingFigure input => view with
            {
                Kind = OperandKind.Filing,
                Unit = (input.Filing.Sheet.Find(input.LineId) ?? owner.Term).Unit.Symbol,
                Href = Links.To(book, $"filings/{input.Filing.Id}"),
            },
            MissingFigure => view with { Kind = OperandKind.Missing },
            _ => view,
        };
    }
}

public sealed record LineDetail(
    int Version,
    string Worksheet,
    string Period,
    string Id,
    string Label,
    decimal Value,
    string Unit,
    string Formula,
    string WithNumbers,
    string Clause,
    IReadOnlyList<OperandView> Operands,
    IReadOnlyList<Warning> Warnings,
    string? Written = null
)
{
    public static LineDetail Of(Line line) =>
        new(
            line.Book.Version,
            line.Term.Sheet.Name,
            line.Period.ToString(),
            line.Term.Id,
            line.Term.Title,
            line.Value!.Value,
            line.Term.Unit.Symbol,
            FormulaText.Formula(line),
            FormulaText.WithNumbers(line),
            line.Clause,
            [
                .. Named(line.Formula)
                    .Select(operand => OperandView.Of(operand, line))
                    .DistinctBy(operand => (operand.Label, operand.Href)),
            ],
            [.. Caveat.Warnings(Trace.Caveats([line])), .. Restatements.Of(line)],
            line.Term.Written
        );

    // A branch that was not chosen may have no value, and leads nowhere.
    private static IEnumerable<Figure> Named(Figure formula) =>
        Trace.Named(formula).Where(operand => operand.Gap is null);
}
