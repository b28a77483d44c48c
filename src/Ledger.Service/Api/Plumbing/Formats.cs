using Ledger.Documents.Export;
using Ledger.Documents.Export.YearEnd;
using Ledger.Domain.YearEnd;

namespace Ledger.Service.Api.Plumbing;

public static class Formats
{
    public static bool IsJson(string? format) => format is null || Names.Same(format, "json");

    /// <summary>The answer as JSON or, where <c>?format=csv</c> asks for it, as a table.</summary>
    public static Reply<TView> JsonOrCsv<T, TView>(
        this Outcome<T> outcome,
        string? format,
        Func<T, TView> view,
        Func<T, Document> table
    )
        where T : notnull
        where TView : notnull =>
        IsJson(format)
            ? outcome.Map(view)
            : (Reply<TView>)Names.Choose("format", format!, ["json", "csv"]).At("format").Then(_ => outcome.Map(table));

    internal static Reply<PackView> JsonOrFiles(this Outcome<Pack> pack, string? format) =>
        IsJson(format) ? pack.Map(PackView.Of) : (Reply<PackView>)pack.Then(found => PackFiles.Of(found, format!));

    /// <summary>The answer as JSON, or as a list in <c>csv</c> or <c>xlsx</c>.</summary>
    internal static Reply<TView> JsonOrList<T, TView>(
        this Outcome<T> outcome,
        string? format,
        Func<T, TView> view,
        Func<T, Listing> list
    )
        where T : notnull
        where TView : notnull
    {
        if (IsJson(format))
        {
            return outcome.Map(view);
        }

        var file = Names
            .Choose("format", format!, ["json", .. Listing.Formats])
            .At("format")
            .Then(known => outcome.Then(found => list(found).In(known)));
        return file.IsRefused ? file.Refusal : new Reply<TView>(http => ListDownload.Send(http, file.Value));
    }
}
