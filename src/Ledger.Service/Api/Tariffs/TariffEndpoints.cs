using System.Text.Json;
using Ledger.Domain.Language;
using Ledger.Domain.Tariffs;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Tariffs;

public static class TariffEndpoints
{
    [
        WolverineGet(
            "/api/tariffs",
            OperationId = "ListTariffs",
            Summary = "Each tariff with its settings, entry types and worksheets"
        ),
        Needs(Right.Read)
    ]
    public static async Task<Reply<List<TariffView>>> List(TariffShelf tariffs) =>
        (await tariffs.All()).Select(TariffView.Of).ToList();

    [
        WolverineGet(
            "/api/tariffs/schema",
            OperationId = "GetTariffSchema",
            Summary = "The JSON Schema of a tariff file"
        ),
        Needs(Right.Read)
    ]
    public static Reply<JsonElement> Schema() => JsonSerializer.SerializeToElement(TariffSchema.Create());

    [
        WolverinePost(
            "/api/tariffs",
            OperationId = "AddTariff",
            Summary = "Add a utility's own tariff from its rider file or its JSON; a dry run only checks it"
        ),
        Needs(Right.Manage),
        Creates,
        TakesFile
    ]
    public static async Task<Reply<TariffView>> Add(bool? dryRun, HttpContext http, [NotBody] TariffShelf tariffs)
    {
        var read = Read(http);
        if (read.IsRefused)
        {
            return read.Refusal;
        }

        var (tariff, warnings) = read.Value;
        return dryRun == true
            ? new Reply<TariffView>(Results.Json(Described(tariff), ApiJson.Options).ExecuteAsync)
            : (await tariffs.Add(tariff, http.Caller)).Map(Described);

        TariffView Described(Tariff added) => TariffView.Of(added) with { Warnings = warnings };
    }

    [
        WolverinePut(
            "/api/tariffs/{id}",
            OperationId = "ReplaceTariff",
            Summary = "Replace an added tariff that no book is open on"
        ),
        Needs(Right.Manage),
        TakesFile
    ]
    public static async Task<Reply<TariffView>> Replace(string id, HttpContext http, [NotBody] TariffShelf tariffs) =>
        await Read(http)
            .ThenAwait(async read =>
                (await tariffs.Replace(id, read.Tariff, http.Caller)).Map(tariff =>
                    TariffView.Of(tariff) with
                    {
                        Warnings = read.Warnings,
                    }
                )
            );

    [
        WolverineDelete(
            "/api/tariffs/{id}",
            OperationId = "RemoveTariff",
            Summary = "Remove an added tariff that no book is open on"
        ),
        Needs(Right.Manage)
    ]
    public static async Task<Reply<TariffView>> Remove(string id, [NotBody] TariffShelf tariffs) =>
        (await tariffs.Remove(id)).Map(TariffView.Of);

    /// <summary>
    /// A body that is sent as JSON, or looks like it, keeps the limits and the messages of every JSON body.
    /// </summary>
    private static Outcome<TariffText> Read(HttpContext http)
    {
        var content = RequestBody.Of(http);
        var text = TariffText.Decode(content[..Math.Min(content.Length, RiderLimits.Characters * 5)]);
        return http.Request.HasJsonContentType() || TariffText.IsJson(text)
            ? RequestBody.Json(http).Then(TariffText.Read)
            : TariffText.Read(text);
    }
}
