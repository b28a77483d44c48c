using Ledger.Documents.Import;
using Ledger.Service.Pages.Base.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>Posts a file or pasted cells, as they are or through a mapping, which can be built here.</summary>
[Needs(Right.Prepare)]
public sealed class PostModel(MappingShelf mappings) : PostingPage
{
    public override string Title => "Upload or paste";

    public override string Tab => "post";

    public YearMonth Month =>
        Book.Month(Typing.Month(Given("month"))) is { IsRefused: false } month ? month.Value : Book.Progress.NextMonth;

    public IReadOnlyList<StoredMapping> Mappings { get; private set; } = [];

    public Document? Sent { get; private set; }

    public Glance? Glance { get; private set; }

    internal IReadOnlyList<SheetPicture> Pictures { get; private set; } = [];

    /// <summary>Pasted cells that wait while a file is being read.</summary>
    public bool HoldsCells => Given("cells") is not null;

    public bool IsBuilding => Given("building") is not null;

    public EntryType? Type => Book.Mechanism.EntryTypes.FirstOrDefault(type => type.Name == Given("type"));

    public string? Saved { get; private set; }

    public void OnGet() { }

    [Needs(Right.Read)]
    public IActionResult OnGetTemplate() =>
        Send(Given("format") == "csv" ? Template.Csv(Book, Month) : Template.Xlsx(Book, Month));

    [Needs(Right.Prepare)]
    public async Task<IActionResult> OnPost()
    {
        var file = await Upload.Any(this);
        if (file.IsRefused)
        {
            return Refuse(file.Refusal);
        }

        var saved = Given("mapping") is { } name ? await mappings.Find(Book, name) : (Outcome<Mapping>?)null;
        var chosen = IsBuilding ? Built(saved) : saved;
        var options = new ImportOptions
        {
            Type = Given("type"),
            Month = Given("month"),
            Sheet = Given("sheet"),
            DateOrder = Given("dateOrder"),
            DecimalMark = Given("decimalMark"),
            ControlTotal = Given("controlTotal"),
            Mapping = chosen is { IsRefused: false } valid ? valid.Value : null,
        };
        (Sent, Glance) = (file.Value, Glanced(file.Value, options) ?? Glanced(file.Value, new()));
        var (examined, pictures) = Importer.Examine(Book, Sent, options);
        Pictures = pictures();
        var read = chosen?.Refusal ?? examined;
        var page = read.IsRefused ? Refuse(read.Refusal) : await Submit(read.Value, Sent);
        return IsBuilding && Typed("save") is not null && await Save(options.Mapping) is { } unsaved
            ? Refuse(unsaved)
            : page;
    }

    // A file's own faults belong to its cells, and not to the form's controls of the same names.
    protected override Fault Placed(Fault fault) => fault with { Row = fault.Row ?? 0 };

    protected override async Task<Refusal?> Load()
    {
        var refusal = await base.Load();
        Mappings = refusal is null ? await mappings.All(Book.Id) : [];
        return refusal;
    }

    private Glance? Glanced(Document file, ImportOptions options) =>
        Importer.Glance(file, options, Book) is { IsRefused: false } glance ? glance.Value : null;

    private Outcome<Mapping> Built(Outcome<Mapping>? saved)
    {
        if (saved is not { IsRefused: false, Value: var reopened })
        {
            // A new mapping says only what the ledger cannot work out.
            Preset["otherColumns"] = "read";
            return new MappingForm(this, Type).Read();
        }

        Preset["otherColumns"] = reopened.Columns is null ? "read" : "skip";
        foreach (var (name, text) in MappingForm.ControlsOf(reopened.ToJson()).Append(("name", Given("mapping")!)))
        {
            Preset[name == "month" ? MappingForm.SavedMonth : name] = text;
        }

        return reopened.Rows is { Where.Count: > 1 } or { Except.Count: > 1 }
            ? Refusal.Invalid(
                "This mapping chooses rows by several columns, which the builder cannot show. "
                    + "Edit its text under Mappings."
            )
            : new MappingForm(this, Type).Read();
    }

    /// <summary>
    /// Only a mapping that reads the file is saved, so that a good one is never replaced by one that fails.
    /// </summary>
    private async Task<Refusal?> Save(Mapping? mapping) =>
        mapping is null || Preview is null
            ? Refusal.Invalid([
                .. Faults,
                new("The mapping was not saved, because it does not read this file.", Field: "name"),
            ])
            : Keep(await mappings.Save(Book, Given("name") ?? "", mapping, Caller), stored => Saved = stored.Name);
}
