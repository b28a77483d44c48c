using System.Text.Json;
using Ledger.Documents.Import;
using Ledger.Domain.Audit;
using Ledger.Domain.Postings;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Base.Forms;

/// <summary>What a posting would do. <paramref name="Digest"/> stands for the rows that were read.</summary>
public sealed record Preview(Posted Posted, Imported Read, string Digest, bool NeedsReason);

/// <summary>
/// A page that previews a posting, and stores it only if both its rows and the book are still as previewed.
/// </summary>
public abstract class PostingPage : BookPage
{
    public Preview? Preview { get; private set; }

    protected Poster Poster => HttpContext.RequestServices.GetRequiredService<Poster>();

    protected async Task<IActionResult> Submit(Imported read, Document? file = null)
    {
        var marked = await Poster.WithEstimates(
            Book.Id,
            read,
            Given("estimates") is not null,
            Given("replaceEstimates") is not null
        );
        return marked.IsRefused ? Refuse(marked.Refusal) : await Store(marked.Value, file);
    }

    private async Task<IActionResult> Store(Imported read, Document? file)
    {
        var digest = Keys.Hash(
            file?.Sha256
                + JsonSerializer.Serialize(
                    read.Rows.Select(row => row.Cells.OrderBy(cell => cell.Key, StringComparer.Ordinal))
                )
        );
        var write = WriteTo(Book.Id, digest);
        write = write with { File = file, Reason = Recorded(write.Reason) };
        if (Typed("confirm") is null || !HttpMethods.IsPost(Request.Method))
        {
            return await ShowPreview(write, read, digest, unstored: null);
        }

        if (read.NamesOtherMonth && write.Reason is null)
        {
            return await ShowPreview(
                write,
                read,
                digest,
                Refusal.Conflict("The file names another month. Correct the month, or give the reason.", "reason")
            );
        }

        var written =
            Given("previewed") == digest
                ? await Writes.Send(new PostEntriesCommand(write, read))
                : Refusal.Conflict(
                    "The figures were changed after the preview, so nothing was stored. "
                        + "This is the new preview: check it, and confirm again."
                );
        if (written.IsRefused)
        {
            return await ShowPreview(
                write,
                read,
                digest,
                written.Refusal.Kind == RefusalKind.Stale ? MovedOn : written.Refusal
            );
        }

        if (written.Value.Answer.Proposal is { } proposal)
        {
            return Redirect(At.Link($"proposals/{proposal.Id}"));
        }

        var (after, version) = ((await Reader.Latest(Book.Id)).Value, written.Value.Version);
        var entries = after.PostingAt(version).Select(recorded => EventText.SubjectOf(after, recorded)).OfType<Entry>();
        return Redirect(At.Link(Next(entries), ("done", $"{version}")));
    }

    /// <summary>The reason to record for the one that was typed.</summary>
    protected virtual string? Recorded(string? reason) => reason;

    /// <summary>Lays a row's fault at the control that it came from.</summary>
    protected virtual Fault Placed(Fault fault) => fault;

    /// <summary>Where to go once it is stored: to the close of the month whose actuals these are.</summary>
    protected virtual string Next(IEnumerable<Entry> posted) =>
        posted.ToList() is [AdjustmentOrdered order] && Book.Entries.Find(order.Key) is null
            ? $"orders/{order.Envelope.Version}"
            : MonthOf(posted);

    private string MonthOf(IEnumerable<Entry> posted) =>
        posted
            .Where(entry => (entry.Type.Cadence == Cadence.Actual || entry.IsMemo) && entry.Month >= Book.Start)
            .Max(entry => (YearMonth?)entry.Month)
            is { } month
            ? $"months/{month.Iso}"
            : "";

    private async Task<IActionResult> ShowPreview(Write write, Imported read, string digest, Refusal? unstored)
    {
        // The reason is asked for beside the preview, so the preview cannot wait for it.
        var tried = await Poster.Try(write with { IfVersion = null, Reason = null }, read.Rows);
        var needsReason = tried.Refusal?.Kind == RefusalKind.Conflict || read.NamesOtherMonth;
        if (tried.IsRefused)
        {
            tried = await Poster.Try(write with { IfVersion = null, Reason = "Previewed." }, read.Rows);
        }

        if (tried.IsRefused)
        {
            return Refuse(tried.Refusal with { Faults = [.. tried.Refusal.Faults.Select(Placed)] });
        }

        Preview = new(tried.Value, read, digest, needsReason);
        if (unstored is null)
        {
            return Page();
        }

        var lacksReason = needsReason && write.Reason is null && unstored.Faults[0].Place is not null;
        return Refuse(lacksReason ? Refusal.Conflict("Give the reason for this change.", "reason") : unstored);
    }
}
