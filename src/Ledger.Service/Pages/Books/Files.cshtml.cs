using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>Downloads a kept file or, where none is named, the book's whole export.</summary>
[Needs(Right.ReadFiled)]
public sealed class FilesModel(KeptFiles files, BookArchive archive) : BookPage
{
    public override string Title => "Files";

    public override string Tab => "history";

    public async Task<IActionResult> OnGet()
    {
        if (Route("sha256") is { } sha256)
        {
            return Send(await files.Find(Book, sha256));
        }

        await ExportDownload.Send(HttpContext, archive, Book.Id, Book.Version, Book);
        return new EmptyResult();
    }
}
