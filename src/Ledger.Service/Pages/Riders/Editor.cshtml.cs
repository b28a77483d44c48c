using System.Text;
using System.Text.Json;
using Ledger.Domain.Evidence;
using Ledger.Domain.Examples;
using Ledger.Domain.Tariffs;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Riders;

/// <summary>A new tariff, begun from nothing, the library, another tariff or a book's text.</summary>
[Needs(Right.Read)]
public sealed class EditorModel(TariffShelf tariffs, BookReader reader, ZonedClock clock) : LedgerPage
{
    private const string Blank = """
        # Replace this with your tariff. A line that starts with # is a comment.
        rider my-rider "My rider"

        setting base-cost "Cost in base rates" in $/kWh = 0.04

        actual power-purchased "Wholesale power"
          cost "Cost" in $
        actual sales-recorded "Sales"
          kwh "Energy sold" in kWh

        worksheet rate "Monthly adjustment" monthly billed 2 months later
          unit-cost "Cost of a kWh sold" in $/kWh = power-purchased.cost / sales-recorded.kwh
          billed factor "Adjustment factor" in $/kWh = round(unit-cost - base-cost, 5)

        bill
          kwh "Energy used" in kWh
          charge "Adjustment" = kwh * in-force(rate.factor)

        """;

    private static readonly JsonSerializerOptions Readable = new(EventJson.Options)
    {
        WriteIndented = true,
        Encoder = ApiJson.Options.Encoder,
    };

    public override string Title => "Write a rider";
    public EditorForm Form { get; private set; } = null!;

    public void OnGet() { }

    [Needs(Right.Read)]
    public void OnPost() { }

    [Needs(Right.Read)]
    public IActionResult OnPostTry() => Partial("_TryOut", Form);

    [Needs(Right.Read)]
    public IActionResult OnPostFile()
    {
        var name = Form.Read.IsRefused ? "draft" : Form.Read.Value.Tariff.Id;
        return File(
            Encoding.UTF8.GetBytes(Form.Text),
            "text/plain; charset=utf-8",
            name + (TariffText.IsJson(Form.Text) ? ".json" : ".rider")
        );
    }

    [Needs(Right.Manage)]
    public async Task<IActionResult> OnPostAdd()
    {
        var added = await Form.Read.ThenAwait(read => tariffs.Add(read.Tariff, Caller));
        return added.IsRefused ? Refuse(added.Refusal) : Redirect($"/open?tariff={added.Value.Id}");
    }

    protected override async Task<Refusal?> Load()
    {
        var start = await Start();
        Form = new(this, start.IsRefused ? "" : start.Value, null, clock.GetCurrentDate());
        return start.Refusal;
    }

    private static string TextOf(Tariff tariff) => tariff.Rider?.Text ?? JsonSerializer.Serialize(tariff, Readable);

    private async Task<Outcome<string>> Start()
    {
        if (Given("library") is { } rider)
        {
            return RiderLibrary.Find(rider).Map(found => found.Text);
        }

        if (Given("book") is { } id)
        {
            return Caller.Forbids(Right.Read, id)
                ?? (await reader.Latest(id)).Map(book => book.Text?.Text ?? TextOf(book.Tariff));
        }

        return Given("tariff") is { } tariff ? (await tariffs.Find(tariff)).Map(TextOf) : Blank;
    }
}
