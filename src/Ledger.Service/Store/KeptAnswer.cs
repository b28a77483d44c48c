using System.IO.Compression;

namespace Ledger.Service.Store;

/// <summary>A reply's JSON, packed to about a tenth, and the version of the book that gave it.</summary>
internal sealed record KeptAnswer(int Version, int Length, byte[] Packed)
{
    private const int Quality = 2,
        Window = 18;

    public static KeptAnswer Of(int version, byte[] json)
    {
        var packed = new byte[BrotliEncoder.GetMaxCompressedLength(json.Length)];
        BrotliEncoder.TryCompress(json, packed, out var length, Quality, Window);
        return new(version, json.Length, packed[..length]);
    }

    public byte[] Json()
    {
        var json = new byte[Length];
        return BrotliDecoder.TryDecompress(Packed, json, out _)
            ? json
            : throw new InvalidDataException("A kept answer cannot be unpacked.");
    }
}
