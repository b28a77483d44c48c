using Ledger.Domain.Analysis;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Analysis;

public sealed class WhyModel : BookPage
{
    public override string Title => "Why did it move";

    public override string Tab => "outlook";

    public Term Term { get; private set; } = null!;

    public Waterfall? Fall { get; private set; }

    public IReadOnlyList<Gap> Gaps { get; private set; } = [];

    public static string NameOf(Term term) => $"{term.Sheet.Name}/{term.Id}";

    public static string Direction(decimal moved, Unit unit) =>
        moved == 0 ? "unchanged" : $"{(moved > 0 ? "up" : "down")} {unit.WithSymbol(Math.Abs(moved))}";

    public IActionResult OnGet()
    {
        var fall = LineIn(Given("period") ?? $"{Book.Progress.CurrentPeriod(Term)}")
            .Then(line =>
                Given("from") is { } from
                    ? Reader.AtVersion(Book, from, "from").Then(earlier => Waterfall.BetweenVersions(earlier, line))
                    : LineIn(
                            Given("since")
                                ?? $"{(line.Month > line.Term.Sheet.FirstPeriod.First ? line.Period.Previous : line.Period)}"
                        )
                        .At("since")
                        .Then(earlier => FiledWaterfall.On(Given("basis") ?? FiledWaterfall.Filed, earlier, line))
            );
        Gaps = fall.Refusal?.Missing ?? [];
        return Gaps.Count > 0 ? Page() : ShowOrRefuse(fall, found => Fall = found);
    }

    protected override Refusal? Find() =>
        Given("figure") is { } name
            ? Keep(
                Names.Find(
                    "figure",
                    name,
                    Book.Rider.Sheets.SelectMany(sheet => sheet.Terms),
                    NameOf,
                    RefusalKind.NotFound
                ),
                term => Term = term
            )
            : Keep<Term>(Waterfall.Splittable(Book).First(), term => Term = term);

    private Outcome<Line> LineIn(string period) => Worksheet.FindLine(Book, Term.Sheet.Name, period, Term.Id);
}
