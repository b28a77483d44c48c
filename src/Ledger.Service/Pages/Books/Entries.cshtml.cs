using Ledger.Documents.Export;
using Ledger.Domain.Audit;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

[Needs(Right.ReadFiled)]
public sealed class EntriesModel : BookPage
{
    private static readonly string[] Filters = ["type", "month", "from", "to"];

    public override string Title => "Entries as they stand";

    public override string Tab => "history";

    public IReadOnlyList<Entry> Entries { get; private set; } = [];

    private Outcome<List<Entry>> Matching =>
        EventFilter.Read(Book, AllGiven(Filters)).Map(filter => Book.Entries.All.Where(filter.Matches).ToList());

    public IActionResult OnGet() =>
        ShowOrRefuse(Matching, entries => Entries = [.. entries.OrderByDescending(entry => entry.Month)]);

    public IActionResult OnGetFile() => Send(Matching.Map(entries => AuditLists.Entries(Book, entries)));
}
