using Ledger.Domain.Revisions;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Riders;

/// <summary>Edits a book's text, or that of one of its revisions, into a new draft.</summary>
[Needs(Right.Prepare)]
public sealed class ReviseModel : BookPage
{
    public override string Title => Book.Text is null ? "Extend the mechanism" : "Revise the rider";
    public override string Tab => "rider";
    public EditorForm Form { get; private set; } = null!;

    /// <summary>The revision whose text is in force, so that a form opened before it cannot undo it unseen.</summary>
    public string Basis => $"{Book.LatestRevision?.Id ?? 0}";

    private string Extension =>
        $"""
            # Say what differs from the built-in mechanism. 'original' is its formula.
            rider {Book.Id.ToLowerInvariant()} "{Book.Name.Replace("\"", "\"\"")}" extends {Book.Mechanism.Name}

            replace balance.{Book.Rider.Balances.All[0].Allowed.Id} = original

            """;

    public void OnGet() { }

    [Needs(Right.Prepare)]
    public void OnPost() { }

    [Needs(Right.Prepare)]
    public IActionResult OnPostTry() => Partial("_TryOut", Form);

    [Needs(Right.Prepare)]
    public async Task<IActionResult> OnPostDraft() =>
        Given("basis") is { } basis && basis != Basis
            ? Refuse(
                Refusal.Conflict(
                    $"Revision {Basis} was approved while you were editing. Bring its changes into your text, "
                        + "and draft again."
                )
            )
            : await Change(
                write => new DraftRevisionCommand(write, Form.Text, Form.Settings),
                revision => $"revisions/{revision.Id}"
            );

    protected override Refusal? Find()
    {
        var text = Given("from") is { } id
            ? RevisionActs.Find(Book, id).Map(revision => revision.Drafted.Rider.Text)
            : Book.Text?.Text ?? Extension;
        return Keep(text, start => Form = new(this, start, Book, At.Today));
    }
}
