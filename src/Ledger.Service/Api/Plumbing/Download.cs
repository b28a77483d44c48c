namespace Ledger.Service.Api.Plumbing;

public static class Download
{
    public const string Opaque = "application/octet-stream";

    /// <summary>Always as an attachment, so that no browser renders what a user uploaded.</summary>
    public static Task Send(HttpContext http, Document file) =>
        Results.File(file.Content, file.ContentType, PastVersion.NameOf(file, http)).ExecuteAsync(http);
}
