using Ledger.Domain.Postings;
using Ledger.Service.Pages.Base.Forms;
using Ledger.Service.Pages.Base.Markup;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

public sealed class SettingsModel : PostingPage
{
    public override string Title => Chosen?.Name ?? "Settings";

    public override string Tab => "settings";

    public YearMonth Month => Book.Progress.CurrentMonth(At.Today);

    /// <summary>Changes that have been posted and are not yet in force.</summary>
    public IEnumerable<SettingChanged> Coming => Book.All<SettingChanged>().Where(change => change.Month > Month);

    /// <summary>A freely named setting is listed by its pattern too, so that another can be added.</summary>
    public IEnumerable<SettingView> All =>
        SettingView
            .In(Book, Month)
            .SelectMany<SettingView, SettingView>(setting =>
                Book.Mechanism.FindSetting(setting.Name) is { IsPattern: true, Over: null } free
                    ? [setting with { Name = free.Name, Value = null }, setting]
                    : [setting]
            )
            .DistinctBy(setting => setting.Name);

    public SettingView? Chosen { get; private set; }

    public static IEnumerable<Choice>? ChoicesOf(SettingView setting) =>
        setting.Kind is "word" or "boolean"
            ? Choice.Of(setting.Choices, setting.Value is null ? "Choose" : null)
            : null;

    public static string Explain(SettingView setting) =>
        setting.Description
        + setting.Kind switch
        {
            "list" => " A list with commas "
                + $"between{(setting.Choices.Count > 0 ? $", from {string.Join(", ", setting.Choices)}" : "")}.",
            "monthly" => " Twelve numbers run from January, with commas between.",
            "date" => " A date, as 2024-03-31.",
            _ => "",
        }
        + setting.Changes switch
        {
            Changes.Fixed => " It holds for the whole book.",
            Changes.Yearly => " It changes only in a January.",
            _ => "",
        };

    public YearMonth FirstMonthFor(SettingView setting) =>
        Book
            .Mechanism.FindSetting(setting.Name)!
            .FirstMonthToChange(
                Book.PeriodStart,
                Domain.Postings.ReachChecks.FirstUntouched(Book) is var first && first > Book.Start
                    ? first
                    : Book.PeriodStart
            );

    /// <summary>The settings of the items that a changed list brings in, which go in the same posting.</summary>
    public IReadOnlyList<SettingView> Brought { get; private set; } = [];

    public void OnGet() { }

    [Needs(Right.Manage)]
    public async Task<IActionResult> OnPost()
    {
        if (Chosen is null)
        {
            return NotFound();
        }

        List<Row> rows = [Change(Chosen.Name.Replace("*", Given("subject") ?? "*"), Given("value") ?? "")];

        // A new class brings its members, and they bring their own settings.
        while (
            NewItems
                .SettingsOf(Book, rows)
                .ExceptBy(Brought.Select(setting => setting.Name), setting => setting.Name)
                .ToList()
                is [_, ..] found
        )
        {
            Brought =
            [
                .. Brought,
                .. found.Select(setting =>
                    SettingView.Of(setting.Name, setting.Definition, setting.Definition.Default)
                ),
            ];
            rows.AddRange(
                found
                    .Where(setting => Given(setting.Name) is not null)
                    .Select(setting => Change(setting.Name, Given(setting.Name)!))
            );
        }

        return Brought.Any(setting => setting.Required && Typed(setting.Name) is null)
            ? Page()
            : await Submit(new(rows, [], []));
    }

    private Row Change(string name, string typed) =>
        new(
            "The change",
            new Dictionary<string, string>
            {
                ["type"] = SettingChanged.Descriptor.Name,
                ["month"] = Typing.Month(Given("month")) ?? "",
                ["name"] = name,
                ["value"] = Typing.Setting(Book.Mechanism.FindSetting(name), typed),
            }
        );

    protected override string Next(IEnumerable<Entry> posted) => "settings";

    // A name that a list has since dropped still has its history.
    private IEnumerable<SettingView> EverNamed() =>
        All.UnionBy(Book.Settings.ChangeMonths.SelectMany(month => SettingView.In(Book, month)), setting =>
            setting.Name
        );

    protected override Refusal? Find() =>
        Given("name") is { } name
            ? Keep(Names.Find("setting", name, EverNamed(), setting => setting.Name, RefusalKind.NotFound), setting =>
                Chosen = setting
            )
            : null;
}
