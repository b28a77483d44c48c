using System.Text.Json;

namespace Ledger.Domain;

/// <summary>The files compiled into the domain.</summary>
internal static class Embedded
{
    public static IEnumerable<JsonElement> Json(string folder) =>
        Texts(folder).Select(text => JsonSerializer.Deserialize<JsonElement>(text));

    public static IEnumerable<string> Texts(string folder)
    {
        var assembly = typeof(Embedded).Assembly;
        var names = assembly.GetManifestResourceNames();
        foreach (var name in names.Where(name => name.StartsWith(folder, StringComparison.Ordinal)).Order())
        {
            using var file = new StreamReader(assembly.GetManifestResourceStream(name)!);
            yield return file.ReadToEnd();
        }
    }
}
