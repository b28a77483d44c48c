using System.Text.Json;
using Ledger.Domain.Language;

namespace Ledger.Domain.Examples;

/// <summary>A rider file to start from, and the recipe for a made-up book on it.</summary>
internal sealed record LibraryRider(RiderFile File, Example Example)
{
    public string Id => File.Tariff.Id;
    public string Text => File.Tariff.Rider!.Text;

    /// <summary>The comment that heads the file.</summary>
    public string About =>
        string.Join(
            ' ',
            Text.Split('\n').TakeWhile(line => line.StartsWith('#')).Select(line => line.Trim('#', ' ', '\r'))
        );
}

/// <summary>The rider files that ship with the ledger. None is a tariff until someone adds it.</summary>
internal static class RiderLibrary
{
    public static IReadOnlyList<LibraryRider> All => field ??= [.. Read()];

    public static Outcome<LibraryRider> Find(string id) =>
        Names.Find("rider of the library", id, All, rider => rider.Id, RefusalKind.NotFound);

    private static IEnumerable<LibraryRider> Read() =>
        from file in Embedded.Texts("riders/").Select(text => RiderFile.Read(text).Value)
        join example in Embedded
            .Json("rider-examples/")
            .Select(json => json.Deserialize<Example>(JsonSerializerOptions.Web)!)
            on file.Tariff.Id equals example.Rider
        select new LibraryRider(file, example);
}
