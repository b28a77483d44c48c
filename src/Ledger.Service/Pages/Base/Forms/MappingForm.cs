using System.Text.Json;
using System.Text.Json.Nodes;
using Ledger.Documents.Import;

namespace Ledger.Service.Pages.Base.Forms;

/// <summary>
/// Reads the mapping builder. Each control is named for its member's path in a mapping file, so that faults land beside
/// it.
/// </summary>
public sealed class MappingForm(LedgerPage page, EntryType? type)
{
    /// <summary>A mapping's own month, which the page's Month box must not become.</summary>
    public const string SavedMonth = "mapping.month";

    private static readonly string[] Plain =
    [
        "type",
        "sheet",
        "headerRow",
        "dateOrder",
        "decimalMark",
        "across",
        "totals",
        "rows.from",
        "rows.through",
        "net.debit",
        "net.credit",
        "combine",
        "fiscalYearEnds",
        "subheader",
        "description",
        "rows.after",
        "rows.before",
        "months.from",
        "months.through",
        "otherColumns",
    ];
    private static readonly string[] OfField = ["columns", "constants", "scale", "sign"];
    private static readonly string[] Filters = ["where", "except"];

    private readonly JsonObject _json = [];
    private readonly List<Fault> _faults = [];

    public Outcome<Mapping> Read()
    {
        var fields = type?.Fields ?? [];
        foreach (
            var path in Plain
                .Concat(fields.SelectMany(field => OfField.Select(member => $"{member}.{field.Name}")))
                .Concat(Documents.Import.Role.All.Select(role => $"columns.{role}"))
        )
        {
            Set(path.Split('.'), page.Given(path));
        }

        foreach (var field in fields)
        {
            SetPairs($"rename.{field.Name}");
        }

        SetPairs("net.signs");
        Set(["month"], page.Given(SavedMonth));
        Set(
            ["fillDown"],
            Lines("fillDown") is [_, ..] filled ? new JsonArray([.. filled.Select(line => (JsonNode)line)]) : null
        );
        if (_json.ContainsKey("net"))
        {
            Set(
                ["net", "field"],
                Kept("net.field", fields) ?? fields.FirstOrDefault(field => field.Number is not null)?.Name
            );
            Set(["net", "by"], Kept("net.by", fields) ?? fields.FirstOrDefault(field => field.IsKey)?.Name);
        }

        foreach (var filter in Filters.Where(filter => page.Given($"rows.{filter}.column") is not null))
        {
            Set(
                ["rows", filter, page.Given($"rows.{filter}.column")!],
                new JsonArray([.. Lines($"rows.{filter}").Select(line => (JsonNode)line)])
            );
        }

        var mapping = Mapping.Read(JsonSerializer.SerializeToElement(_json), page.Frame!.Book);
        _faults.AddRange(mapping.Refusal?.Faults.Select(fault => new Fault(fault.Message, Field: fault.Place)) ?? []);
        return _faults.Count > 0 ? Refusal.Invalid(_faults) : mapping;
    }

    /// <summary>A saved mapping's choice that has no control, unless the type has since been changed.</summary>
    private string? Kept(string path, IEnumerable<Field> fields) =>
        fields.FirstOrDefault(field => field.Name == page.Given(path))?.Name;

    /// <summary>
    /// A column by its header, so that the mapping survives a change of order, or else by its letter.
    /// </summary>
    public static string NameOf(IReadOnlyList<string> headers, int column) =>
        headers.ElementAtOrDefault(column) is { Length: > 0 } header
        && !header.EndsWith('…')
        && !header.Any(char.IsControl)
        && headers.Count(other => Names.Same(other, header)) == 1
            ? header
            : $"column {ColumnLetters.Of(column)}";

    /// <summary>What the builder's controls hold for a saved mapping.</summary>
    public static IEnumerable<(string Name, string Text)> ControlsOf(JsonElement json, string path = "") =>
        json.ValueKind switch
        {
            JsonValueKind.Object when path == "net.signs" || path.StartsWith("rename.", StringComparison.Ordinal) =>
            [
                (path, string.Join('\n', json.EnumerateObject().Select(pair => $"{pair.Name} = {pair.Value}"))),
            ],
            JsonValueKind.Object when path is "rows.where" or "rows.except" => json.EnumerateObject()
                .Take(1)
                .SelectMany(filter => ControlsOf(filter.Value, path).Append(($"{path}.column", filter.Name))),
            JsonValueKind.Object => json.EnumerateObject()
                .SelectMany(member => ControlsOf(member.Value, $"{path}.{member.Name}".TrimStart('.'))),
            JsonValueKind.Array => [(path, string.Join('\n', json.EnumerateArray()))],
            _ => [(path, $"{json}")],
        };

    private string[] Lines(string name) =>
        (page.Given(name) ?? "").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private void SetPairs(string name)
    {
        foreach (var line in Lines(name))
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } left, var right])
            {
                Set([.. name.Split('.'), left], right);
            }
            else
            {
                _faults.Add(new($"{Names.Quote(line)} needs two names with = between them.", Field: name));
            }
        }
    }

    private void Set(string[] path, JsonNode? value)
    {
        if (value is not null)
        {
            path[..^1].Aggregate(_json, (parent, member) => (parent[member] ??= new JsonObject()).AsObject())[
                path[^1]
            ] = value;
        }
    }
}
