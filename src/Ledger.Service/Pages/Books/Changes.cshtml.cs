using Ledger.Documents.Export;
using Ledger.Domain.Analysis;
using Ledger.Domain.Audit;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Markup;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>
/// Two versions side by side: by default the one being viewed, or else the last filing's, and the present.
/// </summary>
[Needs(Right.ReadFiled)]
public sealed class ChangesModel : BookPage
{
    public override string Title => "What has changed";

    public override string Tab => "history";

    public string From =>
        Given("from")
        ?? $"{(At.IsPast ? Book.Version : Book.Filings.All.LastOrDefault(filing => filing.Approved is not null)?.Version ?? 1)}";

    public IEnumerable<Choice> Starts => Milestones.Of(At.Latest, From);

    public (Book Before, Book After)? Span { get; private set; }

    public IReadOnlyList<LineChange> Lines { get; private set; } = [];

    public Waterfall? Effect { get; private set; }

    public IActionResult OnGetFile() =>
        Send(Reader.Span(At.Latest, From, Given("to"), null).Map(span => AuditLists.Changes(span.Before, span.After)));

    public IActionResult OnGet() => ShowOrRefuse(Reader.Span(At.Latest, From, Given("to"), null), span =>
        {
            (Span, Lines) = (
                span,
                [.. LineChange.Between(span.Before, span.After).Where(change => change.Before is not null)]
            );
            if (span.Before.Rider.Balances.LatestMonth is { } month)
            {
                var fall = Waterfall.BetweenVersions(span.Before, span.After.Rider.Balances.Closing[month]);
                Effect = fall.IsRefused ? null : fall.Value;
            }
        });
}
