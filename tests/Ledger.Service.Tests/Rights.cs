namespace Ledger.Service.Tests;

/// <summary>Who may call each route, written apart from the routes themselves. An admin may call them all.</summary>
internal static class Rights
{
    private const string Staff = "auditor preparer approver";

    /// <summary>A path that starts with ~ is under a book.</summary>
    private static readonly (string Roles, string Method, string Paths)[] Table =
    [
        (
            $"regulator {Staff}",
            "GET",
            """
            /me /books ~ ~/settings ~/entries ~/events ~/events/{number} ~/changes ~/export ~/files ~/files/{sha256}
            ~/filings ~/filings/{id} ~/closes ~/journal ~/journal/{month} ~/roll-forward ~/roll-forward/booked ~/rider
            ~/worksheets/{name}/{period} ~/worksheets/{name}/{period}/lines/{id} ~/adjustments ~/adjustments/{id}
            """
        ),
        (
            Staff,
            "GET",
            """
            /tariffs /tariffs/schema /utilities /utilities/{id} /utilities/{id}/history /utilities/{id}/rates
            /utilities/{id}/journal/{month} /utilities/{id}/bill /utilities/{id}/calendar /utilities/{id}/year-end
            ~/bill ~/rates ~/calendar ~/checklist/{month} ~/figures ~/months ~/year-end
            ~/mappings ~/mappings/{name}/history ~/template/{month} ~/outlook ~/readings ~/proposals ~/proposals/{id}
            ~/revisions ~/revisions/{id} ~/worksheets/{name}/{period}/lines/{id}/why
            """
        ),
        (Staff, "POST", "~/what-if ~/outlook ~/parallel-run"),
        (
            "preparer",
            "POST",
            """
            ~/entries ~/files ~/filings ~/filings/{id}/withdrawal ~/revisions ~/revisions/{id}/withdrawal
            ~/proposals/{id}/withdrawal ~/postings/{number}/undo
            """
        ),
        ("preparer", "PUT", "~/mappings/{name}"),
        ("preparer", "DELETE", "~/mappings/{name}"),
        (
            "approver",
            "POST",
            """
            ~/closes ~/closes/{month}/reopening ~/audits ~/filings/{id}/approval ~/filings/{id}/return
            ~/filings/{id}/rejection ~/filings/{id}/decision ~/revisions/{id}/approval ~/proposals/{id}/approval
            ~/proposals/{id}/rejection
            """
        ),
        ("", "GET", "/keys"),
        ("", "POST", "/books /keys /tariffs ~/names ~/archive ~/unarchive ~/files/{sha256}/withdrawal"),
        ("", "PUT", "/tariffs/{id} /utilities/{id}"),
        ("", "DELETE", "/keys/{id} /tariffs/{id}"),
    ];

    /// <summary>By method and pattern, as in "GET /api/me".</summary>
    public static Dictionary<string, string[]> ByRoute { get; } =
        (
            from row in Table
            from path in row.Paths.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
            select ($"{row.Method} /api{path.Replace("~", "/books/{bookId}")}", $"{row.Roles} admin".Split(' '))
        ).ToDictionary();
}
