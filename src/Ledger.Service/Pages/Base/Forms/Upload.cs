using System.Buffers.Text;

namespace Ledger.Service.Pages.Base.Forms;

/// <summary>The file that a form sends: chosen, carried over from a preview, or pasted as cells.</summary>
public static class Upload
{
    /// <summary>Written out in a field, a file this large still fits a request.</summary>
    public const int MostBytes = 20 * 1024 * 1024;

    public const string PastedName = "pasted-cells.tsv";

    public static async Task<Outcome<Document>> Chosen(LedgerPage page, string control = "file")
    {
        if (page.Request.Form.Files[control] is not { } file)
        {
            return Refusal.Invalid("Choose a file.", control);
        }

        if (file.Length is 0 or > MostBytes)
        {
            return file.Length == 0
                ? Refusal.Invalid("The file is empty.").At(control)
                : Refusal
                    .TooLarge(
                        $"A page takes a file of at most {MostBytes / 1024 / 1024} MB. Split it, "
                            + "or post it through the API."
                    )
                    .At(control);
        }

        using var content = new MemoryStream();
        await file.CopyToAsync(content);
        return Named(file.FileName, content.ToArray());
    }

    public static async Task<Outcome<Document>> Any(LedgerPage page)
    {
        if (page.Request.Form.Files["file"] is not null)
        {
            return await Chosen(page);
        }

        if (page.Typed("readCells") is null && page.Given("carried") is { } carried && Base64Url.IsValid(carried))
        {
            return Named(page.Given("carriedName") ?? "", Base64Url.DecodeFromChars(carried));
        }

        return Pasted(page, "cells") is { } pasted
            ? pasted
            : Refusal.Invalid("Choose a file, or paste cells with their header row.", "file");
    }

    // A browser drops a text area's first line break, which would make the same cells another file each time.
    public static Document? Pasted(LedgerPage page, string name) =>
        page.Given(name) is null
            ? null
            : new(
                PastedName,
                System.Text.Encoding.UTF8.GetBytes(page.Typed(name)!.ReplaceLineEndings("\n").TrimStart('\n'))
            );

    /// <summary>The file as a field's value, so that whichever node gets the next request has it.</summary>
    public static string Carry(Document file) => Base64Url.EncodeToString(file.Content);

    private static Outcome<Document> Named(string name, byte[] content) =>
        Names.Text(Path.GetFileName(name)).At("file").Map(text => new Document(text, content));
}
