using System.Text;
using System.Text.Json;
using Ledger.Domain.Language;

namespace Ledger.Domain.Tariffs;

/// <summary>A tariff in either of its forms: a rider file, or JSON for a built-in mechanism.</summary>
internal sealed record TariffText(Tariff Tariff, IReadOnlyList<Warning> Warnings)
{
    private static readonly JsonDocumentOptions Shallow = new() { MaxDepth = 16 };

    public static bool IsJson(string text) => text.AsSpan().TrimStart("\uFEFF \t\r\n") is ['{', ..];

    /// <summary>
    /// UTF-8, or UTF-16 with its mark, as Notepad can save it. What is neither is faulted where it stands.
    /// </summary>
    public static string Decode(byte[] content)
    {
        using var reader = new StreamReader(
            new MemoryStream(content),
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: true
        );
        return reader.ReadToEnd();
    }

    public static Outcome<TariffText> Read(string text)
    {
        if (!IsJson(text) || text.Length > RiderLimits.Characters)
        {
            return RiderFile.Read(text).Map(file => new TariffText(file.Tariff, file.Warnings));
        }

        try
        {
            return Read(JsonElement.Parse(text.TrimStart('\uFEFF'), Shallow));
        }
        catch (JsonException error)
        {
            var place = new Place((int)(error.LineNumber ?? 0) + 1, (int)(error.BytePositionInLine ?? 0) + 1);
            return Refusal.Invalid([place.Fault($"This is not JSON. {error.Message.Split(" LineNumber")[0]}")]);
        }
    }

    public static Outcome<TariffText> Read(JsonElement json) =>
        TariffFile.Read(json).Map(tariff => new TariffText(tariff, []));
}
