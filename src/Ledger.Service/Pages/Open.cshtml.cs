using Ledger.Domain.Postings;
using Ledger.Domain.Tariffs;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages;

/// <summary>
/// A tariff, then settings, then starting figures. Nothing is stored until all of it has been accepted.
/// </summary>
[Needs(Right.Manage)]
public sealed class OpenModel(
    TariffShelf tariffs,
    BookReader reader,
    Store.Projections.Overview overview,
    ZonedClock clock
) : LedgerPage
{
    public override string Title => "Open a book";

    public IReadOnlyList<Tariff> Tariffs { get; private set; } = [];

    public Tariff? Tariff { get; private set; }

    public OpeningForm Form => field ??= new(this, Tariff!);

    /// <summary>The book as it would be opened.</summary>
    public Book? Draft { get; private set; }

    public void OnGet() { }

    [Needs(Right.Manage)]
    public async Task<IActionResult> OnPost()
    {
        if (Tariff is null)
        {
            return NotFound();
        }

        var (opening, act) = (Form.Opening, Caller.Acting(clock.GetCurrentInstant()));
        var decided = opening.Decide(act);
        if (await overview.Namesake(opening.Id) is { } namesake)
        {
            return Refuse(Refusal.Conflict($"{namesake.Message} Choose another id.", "id"));
        }

        if (decided.IsRefused || Typed("confirm") is null)
        {
            return (await reader.Latest(opening.Id)).IsRefused
                ? ShowOrRefuse(decided, book => Draft = book)
                : Refuse(Refusal.Conflict($"There is already a book '{opening.Id}'.", "id"));
        }

        Draft = decided.Value;
        if (Given("checkedStart") is { } shown && shown != Draft.Start.Iso)
        {
            return Refuse(
                Refusal.Conflict(
                    "The first month was changed, so the starting figures are now for other periods. "
                        + "Check them, and open the book.",
                    "start"
                )
            );
        }

        var figures = Form.Figures(Draft);
        var rows = figures.Select(figure => figure.Row).ToList();
        if (Posting.Decide(Draft, rows, act).Refusal is { } refusal)
        {
            var placed = refusal.Faults.Select(fault =>
                fault.Row is { } row ? new(fault.Message, figures[row].Figure.Label, figures[row].Figure.Name) : fault
            );
            return Refuse(refusal with { Faults = [.. placed] });
        }

        // Two writes, each with its own key, so that sending the form again finishes what an outage cut short.
        var write = WriteTo(opening.Id, string.Join('\n', Request.Form.Where(sent => !sent.Key.StartsWith('_'))));
        var second = write with { IdempotencyKey = write.IdempotencyKey is { } key ? $"{key}-figures" : null };
        var stored = await (await Writes.Send(new OpenBookCommand(write, opening))).ThenAwait(_ =>
            Writes.Send(new PostEntriesCommand(second, new(rows, [], [])))
        );
        if (stored is { IsRefused: false, Value.Answer.Proposal: { } proposal })
        {
            return Redirect($"/books/{opening.Id}/proposals/{proposal.Id}?done=1");
        }

        return stored.IsRefused
            ? Refuse(stored.Refusal)
            : Redirect($"/books/{opening.Id}{(Draft.Start > Draft.PeriodStart ? "/months" : "")}?done=1");
    }

    protected override async Task<Refusal?> Load()
    {
        Tariffs = await tariffs.All();
        Tariff = Tariffs.FirstOrDefault(tariff => tariff.Id == Given("tariff"));
        return null;
    }
}
