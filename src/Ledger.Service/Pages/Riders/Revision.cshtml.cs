using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;
using Ledger.Domain.Revisions;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Riders;

/// <summary>A revision's change of text, beside the figures that it moves.</summary>
public sealed class RevisionModel : BookPage
{
    private const int LinesAround = 3,
        MostLinesCompared = 5_000;

    public override string Title => $"Revision {Revision.Id}";
    public override string Tab => "rider";

    public IEnumerable<(string Label, Envelope Act)> Acts =>
        from act in new (string Label, BookEvent? Event)[]
        {
            ("Drafted", Revision.Drafted),
            ("Approved", Revision.Approved),
            ("Withdrawn", Revision.Withdrawn),
        }
        where act.Event is not null
        select (act.Label, act.Event.Envelope);

    public bool IsOwn => RevisionActs.OwnDraft(Book, Revision, Caller.Acting(Book.RecordedAt)) is not null;

    /// <summary>Against the text that it was drafted from. A null stands for lines that are the same.</summary>
    public IEnumerable<DiffPiece?> Diff
    {
        get
        {
            var lines = Compared(
                Book.At(Revision.Drafted.Envelope.Version).Value.Text?.Text ?? "",
                Revision.Drafted.Rider.Text
            );
            var shown = lines
                .Index()
                .Where(line => line.Item.Type != ChangeType.Unchanged)
                .SelectMany(line => Enumerable.Range(line.Index - LinesAround, (2 * LinesAround) + 1))
                .ToHashSet();
            return from line in lines.Index()
                where shown.Contains(line.Index) || line.Index == 0 || shown.Contains(line.Index - 1)
                select shown.Contains(line.Index) ? line.Item : null;
        }
    }

    internal Revision Revision { get; private set; } = null!;

    /// <summary>Null once it is withdrawn.</summary>
    internal Outcome<PricedRevision>? Priced =>
        Revision.Withdrawn is null ? PricedRevision.Of(Book, Revision) : (Outcome<PricedRevision>?)null;

    private string Id => $"{Revision.Id}";

    public void OnGet() { }

    [Needs(Right.Approve)]
    public Task<IActionResult> OnPostApprove() =>
        Change(write => new ApproveRevisionCommand(write, Id), _ => $"revisions/{Id}");

    [Needs(Right.Prepare)]
    public Task<IActionResult> OnPostWithdraw() =>
        Change(write => new WithdrawRevisionCommand(write, Id), _ => $"revisions/{Id}");

    protected override Refusal? Find() => Keep(RevisionActs.Find(Book, Route("id")!), revision => Revision = revision);

    /// <summary>
    /// Comparing costs the square of the lines that differ, so very long texts are shown as replaced whole.
    /// </summary>
    private static List<DiffPiece> Compared(string before, string after) =>
        before.Count('\n') + after.Count('\n') <= MostLinesCompared
            ? InlineDiffBuilder.Diff(before, after, ignoreWhiteSpace: false).Lines
            :
            [
                .. InlineDiffBuilder.Diff(before, "", ignoreWhiteSpace: false).Lines,
                .. InlineDiffBuilder.Diff("", after, ignoreWhiteSpace: false).Lines,
            ];
}
