using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using NodaTime.Text;

namespace Ledger.Domain.Evidence;

/// <summary>The stored form of an event. Decimals are strings, so that every reader keeps them exact.</summary>
public static class EventJson
{
    public static JsonSerializerOptions Options { get; } = Configure(new());

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        options.RespectNullableAnnotations = true;
        options.Converters.Add(
            new TextConverter<decimal>(
                value => value.ToString(),
                text => decimal.TryParse(text, out var value) ? value : null
            )
        );
        options.Converters.Add(new TextConverter<YearMonth>(YearMonthPattern.Iso.Format, ReadMonth));
        options.Converters.Add(Pattern(LocalDatePattern.Iso));
        options.Converters.Add(Pattern(InstantPattern.ExtendedIso));
        return options;
    }

    public static JsonElement Write(BookEvent recorded) =>
        JsonSerializer.SerializeToElement(recorded, recorded.GetType(), Options);

    // Nearly every event has one, and the general parser is many times slower.
    private static YearMonth? ReadMonth(string text) =>
        text is [_, _, _, _, '-', _, _]
        && int.TryParse(text.AsSpan(0, 4), NumberStyles.None, null, out var year)
        && int.TryParse(text.AsSpan(5), NumberStyles.None, null, out var month)
        && month is >= 1 and <= 12
            ? new YearMonth(year, month)
            : null;

    private static TextConverter<T> Pattern<T>(IPattern<T> pattern)
        where T : struct =>
        new(pattern.Format, text => pattern.Parse(text) is { Success: true } parsed ? parsed.Value : null);

    private sealed class TextConverter<T>(Func<T, string> format, Func<string, T?> parse) : JsonConverter<T>
        where T : struct
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            (reader.TokenType == JsonTokenType.String ? parse(reader.GetString()!) : null)
            ?? throw new JsonException($"Expected a {typeof(T).Name} as text.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(format(value));
    }
}
