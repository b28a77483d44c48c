using Ledger.Documents.Import;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Files;

public static class FileEndpoints
{
    [
        WolverineGet(
            "/api/books/{bookId}/files",
            OperationId = "ListFiles",
            Summary = "The files that were posted or attached"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<List<FileView>> List(Book book) => FileView.All(book).ToList();

    [
        WolverineGet("/api/books/{bookId}/files/{sha256}", OperationId = "GetFile", Summary = "Download a kept file"),
        Needs(Right.ReadFiled)
    ]
    public static async Task<Reply<Stream>> Get(Book book, string sha256, KeptFiles files) =>
        await files.Find(book, sha256);

    [
        WolverinePost(
            "/api/books/{bookId}/files",
            OperationId = "AttachFile",
            Summary = "Attach an invoice or an order to a posting or a filing; visibility is private or shared"
        ),
        Needs(Right.Prepare),
        Creates,
        TakesFile
    ]
    public static async Task<Reply<FileView>> Attach(
        string bookId,
        string? name,
        int? posting,
        int? filing,
        string? reason,
        string? visibility,
        HttpContext http,
        [NotBody] BookWrites writes
    ) =>
        await Names
            .Choose("visibility", visibility ?? "shared", ["private", "shared"])
            .At("visibility")
            .Then(_ => http.Upload(name, unnamed: "attachment"))
            .ThenAwait(file =>
                writes.Send(http.WriteTo(bookId, reason), write => new AttachFileCommand(
                    write with
                    {
                        File = file,
                    },
                    posting,
                    filing,
                    visibility is null ? null : Names.Same(visibility.Trim(), "private")
                ))
            );

    [
        WolverinePost(
            "/api/books/{bookId}/files/{sha256}/withdrawal",
            OperationId = "WithdrawFile",
            Summary = "Delete a kept file's content; its hash stays in the chain"
        ),
        Needs(Right.Manage),
        Takes(typeof(Explained))
    ]
    public static async Task<Reply<FileView>> Withdraw(
        string bookId,
        string sha256,
        HttpContext http,
        [NotBody] BookWrites writes
    ) =>
        await http.Body<Explained>()
            .ThenAwait(body =>
                writes.Send(http.WriteTo(bookId, body.Reason), write => new WithdrawFileCommand(write, sha256))
            );

    [
        WolverineGet(
            "/api/books/{bookId}/template/{month}",
            OperationId = "GetTemplate",
            Summary = "A month's input template, as xlsx or csv, which posts back as it is"
        ),
        Needs(Right.Read)
    ]
    public static Reply<Stream> GetTemplate(Book book, string month, string? format) =>
        book.Month(month)
            .Then(m =>
                Names
                    .Choose("format", format ?? "xlsx", ["xlsx", "csv"])
                    .At("format")
                    .Map(known => known == "csv" ? Template.Csv(book, m) : Template.Xlsx(book, m))
            );
}
