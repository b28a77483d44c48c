namespace Ledger.Service.Api.Audit;

public static class ChangesEndpoint
{
    [WolverineGet("/api/books/{bookId}/changes", OperationId = "GetChanges",
        Summary = "What came after version 'from', or after a filing, through version 'to', and its effect on every line"), Needs(Right.Read)]
    public static Reply<ChangesView> Get(Book book, string? from, string? to, string? filing, BookReader reader) =>
        Span(book, from, to, filing, reader).Map(span => ChangesView.Between(span.Before, span.After));

    /// <summary>The two versions that a comparison names. Version 0, before the book was opened, reads as its opening.</summary>
    internal static Outcome<(Book Before, Book After)> Span(Book book, string? from, string? to, string? filing, BookReader reader) =>
        (from is null == filing is null ? Refusal.Invalid("Give either from, a version, or filing.", "from")
            : filing is null ? reader.AtVersion(book, from == "0" ? "1" : from!, "from")
            : book.Filings.Find(filing).Then(found => reader.AtVersion(book, $"{found.Version}", "filing")))
        .Then(before => (to is null ? book : reader.AtVersion(book, to, "to")).Then<(Book, Book)>(after =>
            after.Version < before.Version ? Refusal.Invalid($"Version {after.Version} is before version {before.Version}.", "to") : (before, after)));
}
