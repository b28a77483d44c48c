using Ledger.Domain.Evidence;

namespace Ledger.Domain.Books;

/// <summary>
/// What has become of a book's kept files, by SHA-256. Only attaching a file again undoes its withdrawal.
/// </summary>
internal sealed class FileRegister
{
    private readonly Dictionary<string, string> _names = [];
    private readonly Dictionary<string, DocumentWithdrawn> _withdrawn = [];
    private readonly Dictionary<string, bool> _private = [];

    public FileRegister(IEnumerable<BookEvent> events)
    {
        foreach (var recorded in events)
        {
            if (DocumentAttached.FileOf(recorded) is var (name, sha256))
            {
                _names.TryAdd(sha256, name);
            }

            if (recorded is DocumentAttached attached)
            {
                _private[attached.Sha256] = attached.Private == true;
                _withdrawn.Remove(attached.Sha256);
            }
            else if (recorded is DocumentWithdrawn withdrawal)
            {
                _withdrawn[withdrawal.Withdrawn] = withdrawal;
            }
        }
    }

    public IEnumerable<string> Withdrawn => _withdrawn.Keys;

    public string? NameOf(string sha256) => _names.GetValueOrDefault(sha256);

    public bool IsPrivate(string sha256) => _private.GetValueOrDefault(sha256);

    public DocumentWithdrawn? WithdrawalOf(string sha256) => _withdrawn.GetValueOrDefault(sha256);
}
