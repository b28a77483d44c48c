using Ledger.Domain.Analysis;
using Ledger.Domain.Audit;
using Ledger.Service.Api.Audit;
using Ledger.Service.Web;
using Ledger.Service.Web.Markup;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>Two versions side by side: by default the one being viewed, or else the last filing's, and the present.</summary>
public sealed class ChangesModel : BookPage
{
    public override string Title => "What has changed";

    public override string Tab => "history";

    public string From =>
        Given("from") ?? $"{(At.IsPast ? Book.Version : Book.Filings.All.LastOrDefault(filing => filing.Approved is not null)?.Version ?? 1)}";

    public IEnumerable<Choice> Starts => Milestones(At.Latest, From);

    public (Book Before, Book After)? Span { get; private set; }

    public IReadOnlyList<LineChange> Lines { get; private set; } = [];

    public Waterfall? Effect { get; private set; }

    /// <summary>The versions worth comparing with, newest first: each filing and close, the opening, and <paramref name="chosen"/>.</summary>
    public static IEnumerable<Choice> Milestones(Book book, string? chosen) => book.Filings.All.Where(filing => filing.Approved is not null)
        .Select(filing => (filing.Version, Label: $"Filing {filing.Id}: {filing.Title}"))
        .Concat(book.Closes.Select(closed => (closed.Version, Label: $"The close of {closed.Month.Iso}"))).Append((Version: 1, Label: "The opening"))
        .OrderByDescending(milestone => milestone.Version).Select(milestone => new Choice($"{milestone.Version}", milestone.Label))
        .Concat(chosen is null ? [] : [new(chosen, $"Version {chosen}")]).DistinctBy(choice => choice.Value);

    public IActionResult OnGet() => ShowOrRefuse(ChangesEndpoint.Span(At.Latest, From, Given("to"), null, Reader), span =>
    {
        (Span, Lines) = (span, [.. LineChange.Between(span.Before, span.After).Where(change => change.Before is not null)]);
        if (span.Before.Rider.Balances.LatestMonth is { } month)
        {
            var fall = Waterfall.BetweenVersions(span.Before, span.After.Rider.Balances.Closing[month]);
            Effect = fall.IsRefused ? null : fall.Value;
        }
    });
}
