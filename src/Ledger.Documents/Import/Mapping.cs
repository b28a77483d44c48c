using System.Text.Json;

namespace Ledger.Documents.Import;

/// <summary>How to read a recurring extract.</summary>
public sealed record Mapping(string? Type)
{
    public static Outcome<Mapping> Read(JsonElement json) => JsonRows.Cells(json).Map(cells => new Mapping(cells.GetValueOrDefault("type")));

    public JsonElement ToJson() => JsonSerializer.SerializeToElement(this, JsonSerializerOptions.Web);
}
