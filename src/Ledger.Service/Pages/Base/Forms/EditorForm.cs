using System.Text.Json;
using Ledger.Domain.Examples;
using Ledger.Domain.Language;
using Ledger.Domain.Tariffs;

namespace Ledger.Service.Pages.Base.Forms;

/// <summary>A fault or a warning, at its place in the text.</summary>
internal sealed record Finding(string Severity, int Line, int Column, string Message);

/// <summary>
/// A text that is being edited: what checking it finds, and its worksheet on sample figures or on a book's own.
/// </summary>
public sealed class EditorForm(LedgerPage page, string initial, Book? book, LocalDate today)
{
    private Outcome<TariffText>? _read;
    private Outcome<Book>? _tried;

    /// <summary>What the editor highlights and completes, whatever the text.</summary>
    public static string Vocabulary { get; } =
        JsonSerializer.Serialize(new { Glossary.Keywords, Glossary.Functions }, JsonSerializerOptions.Web);

    public LedgerPage Page => page;

    /// <summary>A browser sends each line break as two characters.</summary>
    public string Text { get; } =
        page.Request.HasFormContentType ? (page.Typed("text") ?? "").Replace("\r\n", "\n") : initial;

    /// <summary>The findings and the names, for the script.</summary>
    public string Checked =>
        JsonSerializer.Serialize(new { Findings, Names = Examined?.Names ?? [] }, JsonSerializerOptions.Web);

    public Book? Real => book;

    internal Outcome<TariffText> Read =>
        _read ??= Examined?.File.Map(file => new TariffText(file.Tariff, file.Warnings)) ?? TariffText.Read(Text);

    internal IReadOnlyList<Finding> Findings =>
        field ??= [
            .. (Read.Refusal?.Faults ?? [])
                .Select(fault => new Finding(
                    "error",
                    fault.Line ?? 1,
                    fault.Column ?? 1,
                    fault.Line is null ? $"{fault}" : fault.Message
                ))
                .Concat(
                    (Examined?.Warnings ?? []).Select(warning => new Finding(
                        "warning",
                        warning.Line!.Value,
                        warning.Column!.Value,
                        warning.Message
                    ))
                )
                .OrderBy(finding => (finding.Line, finding.Column)),
        ];

    internal TryOut? TryOut =>
        field ??= Examined?.File is { IsRefused: false } file ? new(file.Value, book, today) : null;

    /// <summary>The book under the text, or why there is none; null while the text has faults.</summary>
    internal Outcome<Book>? Tried => _tried ??= TryOut?.On(ValueOf);

    /// <summary>The settings that a revision brings in.</summary>
    internal Dictionary<string, string> Settings =>
        TryOut
            ?.Samples.Where(sample => sample.Entry is null && ValueOf(sample).Length > 0)
            .ToDictionary(sample => sample.Field, ValueOf)
        ?? [];

    private Examined? Examined =>
        field ??= book is null && TariffText.IsJson(Text) ? null : RiderFile.Examine(RiderText.Of(Text));

    /// <summary>The worksheet and period that were chosen or, until they fit the text, the most telling.</summary>
    public (Sheet Sheet, Period Period) Shown(Book tried)
    {
        var sheet = SheetsOf(tried).FirstOrDefault(known => known.Name == page.Given("worksheet"))
            ?? SheetsOf(tried).First();
        var periods = PeriodsOf(sheet);
        var usual = TryOut!.History is null
            ? sheet.PeriodOf(Months.Later(tried.Start + 12, sheet.FirstPeriod.First))
            : sheet.LatestWhole;
        return (sheet, periods.FirstOrDefault(period => $"{period}" == page.Given("period"), usual));
    }

    public static IEnumerable<Sheet> SheetsOf(Book tried) =>
        tried
            .Rider.Sheets.Where(sheet =>
                sheet.Kind != SheetKind.InForce && sheet.Terms.Any(term => term.Applies(tried.Start))
            )
            .Where(sheet => sheet != tried.Rider.Balances.Sheet || tried.Rider.Balances.All.Count > 0)
            .DefaultIfEmpty(tried.Rider.Balances.Sheet);

    public static List<Period> PeriodsOf(Sheet sheet) =>
        [.. sheet.Periods(sheet.Horizon).DefaultIfEmpty(sheet.FirstPeriod)];

    private string ValueOf(Sample sample) =>
        string.Join(
            ';',
            (page.Typed(sample.Name)?.Trim() ?? sample.Suggested)
                .Split(';', '\t')
                .Select(figure => Typing.Number(figure.Trim(), sample.Unit))
        );
}
