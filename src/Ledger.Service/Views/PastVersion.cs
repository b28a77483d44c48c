namespace Ledger.Service.Views;

/// <summary>Marks a request that reads a book as it was, so that a download cannot pass for today's.</summary>
internal sealed record PastVersion(int Version)
{
    public static PastVersion? Of(Book read, Book latest) => read.Version < latest.Version ? new(read.Version) : null;

    public static string NameOf(Document file, HttpContext http) =>
        http.Features.Get<PastVersion>() is { } past
            ? $"{Path.GetFileNameWithoutExtension(file.Name)}-as-of-v{past.Version}{Path.GetExtension(file.Name)}"
            : file.Name;
}
