using Ledger.Documents.Export;
using Microsoft.Net.Http.Headers;

namespace Ledger.Service.Views;

internal static class ListDownload
{
    public static Task Send(HttpContext http, ListFile file)
    {
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(PastVersion.NameOf(file.Named, http));
        (http.Response.ContentType, http.Response.Headers.ContentDisposition) = (
            file.Named.ContentType,
            $"{disposition}"
        );
        WarningHeader.Set(http.Response, file.Warnings);
        Turn.Commit();
        return file.Write(http.Response.Body);
    }
}
