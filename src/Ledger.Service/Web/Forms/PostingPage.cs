using System.Text.Json;
using Ledger.Documents.Import;
using Ledger.Domain.Postings;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Web.Forms;

/// <summary>What a posting would do. <paramref name="Digest"/> stands for the rows that were read.</summary>
public sealed record Preview(Posted Posted, Imported Read, string Digest, bool NeedsReason);

/// <summary>A page that previews a posting, and stores it only if both its rows and the book are still as previewed.</summary>
public abstract class PostingPage : BookPage
{
    public Preview? Preview { get; private set; }

    protected Poster Poster => HttpContext.RequestServices.GetRequiredService<Poster>();

    protected async Task<IActionResult> Submit(Imported read, Document? file = null)
    {
        var digest = Keys.Hash(file?.Sha256 + JsonSerializer.Serialize(read.Rows.Select(row => row.Cells.OrderBy(cell => cell.Key, StringComparer.Ordinal))));
        var write = WriteTo(Book.Id, digest) with { File = file };
        Refusal? unstored = null;
        if (Typed("confirm") is not null)
        {
            var written = Given("previewed") == digest
                ? await Poster.Post(write, read.Rows, Next)
                : Refusal.Conflict("The figures were changed after the preview, so nothing was stored. This is the new preview: check it, and confirm again.");
            if (!written.IsRefused)
            {
                return Redirect(At.Link(written.Value.Answer, ("done", $"{written.Value.Version}")));
            }

            unstored = written.Refusal.Kind == RefusalKind.Stale ? MovedOn : written.Refusal;
        }

        // The reason is asked for beside the preview, so the preview cannot wait for it.
        var tried = await Poster.Try(write with { IfVersion = null, Reason = null }, read.Rows);
        var needsReason = tried.Refusal?.Kind == RefusalKind.Conflict;
        tried = tried.IsRefused ? await Poster.Try(write with { IfVersion = null, Reason = "Previewed." }, read.Rows) : tried;
        if (tried.IsRefused)
        {
            return Refuse(tried.Refusal with { Faults = [.. tried.Refusal.Faults.Select(Placed)] });
        }

        Preview = new(tried.Value, read, digest, needsReason);
        return unstored is null ? Page()
            : Refuse(needsReason && write.Reason is null && unstored.Faults[0].Place is not null
                ? Refusal.Conflict("Give the reason for this change.", "reason")
                : unstored);
    }

    /// <summary>Lays a row's fault at the control that it came from.</summary>
    protected virtual Fault Placed(Fault fault) => fault;

    /// <summary>Where to go once it is stored: to the close of the month whose actuals these are.</summary>
    protected virtual string Next(Posted posted) =>
        posted.Changes.Select(change => change.Subject).Where(entry => entry.Type.Cadence == Cadence.Actual).Max(entry => (YearMonth?)entry.Month) is { } month
            ? $"months/{month.Iso}"
            : "";
}
