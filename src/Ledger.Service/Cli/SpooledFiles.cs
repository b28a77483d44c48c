namespace Ledger.Service.Cli;

/// <summary>An export's files, which wait on disk, since together they may not fit in memory.</summary>
internal sealed class SpooledFiles : IDisposable
{
    private readonly List<(string Sha256, long Offset, int Length)> _places = [];
    private readonly FileStream _spool = new(
        Path.GetTempFileName(),
        FileMode.Open,
        FileAccess.ReadWrite,
        FileShare.None,
        4096,
        FileOptions.DeleteOnClose
    );

    public IEnumerable<KeyValuePair<string, byte[]>> All =>
        _places.Select(place => KeyValuePair.Create(place.Sha256, Read(place.Offset, place.Length)));

    public void Add(string sha256, byte[] content)
    {
        _places.Add((sha256, _spool.Seek(0, SeekOrigin.End), content.Length));
        _spool.Write(content);
    }

    public void Dispose() => _spool.Dispose();

    private byte[] Read(long offset, int length)
    {
        var content = new byte[length];
        _spool.Position = offset;
        _spool.ReadExactly(content);
        return content;
    }
}
