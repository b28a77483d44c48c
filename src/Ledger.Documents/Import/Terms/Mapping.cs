using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Ledger.Documents.Import;

/// <summary>
/// How to read a recurring extract, such as a trial balance. Only <see cref="Read"/> makes one, so each is valid.
/// </summary>
public sealed record Mapping
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new MonthConverter() },
    };

    internal Mapping() { }

    public string? Description { get; internal init; }

    public string? Type { get; internal init; }

    public YearMonth? Month { get; internal init; }

    public string? Sheet { get; internal init; }

    public int? HeaderRow { get; internal init; }

    public string? DateOrder { get; internal init; }

    public string? DecimalMark { get; internal init; }

    /// <summary>For each field, its column: a header's text, or "column C".</summary>
    public ImmutableSortedDictionary<string, string>? Columns { get; internal init; }

    /// <summary>The field that the figures hold, where months run across the top.</summary>
    public string? Across { get; internal init; }

    /// <summary>For each field, the file's names and the ledger's.</summary>
    public ImmutableSortedDictionary<string, ImmutableSortedDictionary<string, string>>? Rename { get; internal init; }

    public ImmutableSortedDictionary<string, string>? Constants { get; internal init; }

    /// <summary>A factor for each field, in place of any unit that the file names.</summary>
    public ImmutableSortedDictionary<string, decimal>? Scale { get; internal init; }

    /// <summary>1 or -1 for each field.</summary>
    public ImmutableSortedDictionary<string, decimal>? Sign { get; internal init; }

    public Netting? Net { get; internal init; }

    public RowChoice? Rows { get; internal init; }

    public MonthChoice? Months { get; internal init; }

    /// <summary><c>check</c>, or <c>skip</c> where the total rows cover more than the file holds.</summary>
    public string? Totals { get; internal init; }

    /// <summary><c>sum</c> or <c>average</c>, where several rows make one entry.</summary>
    public string? Combine { get; internal init; }

    /// <summary>The last month of the year, where the file's years are fiscal and named for their end.</summary>
    public int? FiscalYearEnds { get; internal init; }

    /// <summary>Where each month heads several columns: the header beneath it that is taken.</summary>
    public string? Subheader { get; internal init; }

    /// <summary>Fields whose label is printed once for the rows beneath it.</summary>
    public IReadOnlyList<string>? FillDown { get; internal init; }

    /// <summary>
    /// <c>read</c>, where columns that <see cref="Columns"/> leaves out are still known by their headers.
    /// </summary>
    public string? OtherColumns { get; internal init; }

    public static Outcome<Mapping> Read(JsonElement json) => MappingReader.Read(json, null);

    /// <summary>Also knows the entry types that a book's rider file declares.</summary>
    internal static Outcome<Mapping> Read(JsonElement json, Book book) => MappingReader.Read(json, book);

    public JsonElement ToJson() => JsonSerializer.SerializeToElement(this, Json);

    public bool Equals(Mapping? other) => other is not null && JsonElement.DeepEquals(ToJson(), other.ToJson());

    public override int GetHashCode() => HashCode.Combine(Type, Sheet);

    private sealed class MonthConverter : JsonConverter<YearMonth>
    {
        public override YearMonth Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Domain.Months.Parse(reader.GetString()!).Value;

        public override void Write(Utf8JsonWriter writer, YearMonth value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Iso);
    }
}

/// <summary>
/// Makes <paramref name="Field"/> from two columns. <paramref name="Signs"/> gives each account to take the side, debit
/// or credit, that counts as positive.
/// </summary>
public sealed record Netting(
    string Debit,
    string Credit,
    string Field,
    string By,
    ImmutableSortedDictionary<string, string> Signs
);

/// <summary>The rows to take: by number, between two headings, and by what a column holds.</summary>
public sealed record RowChoice(
    int? From,
    int? Through,
    string? After,
    string? Before,
    ImmutableSortedDictionary<string, IReadOnlyList<string>>? Where,
    ImmutableSortedDictionary<string, IReadOnlyList<string>>? Except
);

public sealed record MonthChoice(YearMonth? From, YearMonth? Through)
{
    public bool Takes(YearMonth month) => !(month < From) && !(month > Through);
}
