using System.Text.Json;
using Ledger.Documents.Import;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>The saved mappings, each with every version that it has had.</summary>
public sealed class MappingsModel(MappingShelf mappings) : BookPage
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public override string Title => "Mappings";

    public override string Tab => "post";

    public IReadOnlyList<MappingChange> History { get; private set; } = [];

    public static string Readable(string json) => JsonSerializer.Serialize(JsonElement.Parse(json), Indented);

    public void OnGet() { }

    [Needs(Right.Prepare)]
    public async Task<IActionResult> OnPost()
    {
        var name = Given("name") ?? "";
        return Then(
            await Parse(Given($"text.{name}") ?? "")
                .At($"text.{name}")
                .ThenAwait(mapping => mappings.Save(Book, name, mapping, Caller))
        );
    }

    [Needs(Right.Prepare)]
    public async Task<IActionResult> OnPostForget() => Then(await mappings.Delete(Book, Given("name") ?? "", Caller));

    protected override async Task<Refusal?> Load()
    {
        var refusal = await base.Load();
        History = refusal is null ? await mappings.History(Book.Id) : [];
        return refusal;
    }

    private Outcome<Mapping> Parse(string text)
    {
        try
        {
            return Mapping.Read(JsonElement.Parse(text), Book);
        }
        catch (JsonException error)
        {
            return Refusal.Invalid(
                $"Line {error.LineNumber + 1} is not well formed. Check its quotation marks, commas and braces."
            );
        }
    }

    private IActionResult Then(Outcome<StoredMapping> outcome) =>
        outcome.IsRefused ? Refuse(outcome.Refusal) : Redirect(At.Link("mappings"));
}
