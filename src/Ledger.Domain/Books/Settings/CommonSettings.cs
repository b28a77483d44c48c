namespace Ledger.Domain.Settings;

/// <summary>The settings that every book takes.</summary>
public static class CommonSettings
{
    public const string InterestMethod = "interest.method";
    public const string InterestCompound = "interest.compound";
    public const string RateDecimals = "rate.decimals";
    public const string TypicalKwh = "typical-bill.kwh";
    public const string CloseDays = "close.due-days";
    public const string Notice = "filing.notice-days";
    public const string Cutoff = "cutoff-months";

    internal static readonly SettingDefinition AccountName = new(
        "account-name.*",
        SettingKind.Text,
        "A name to show beside an account's number."
    )
    {
        IsOptional = true,
    };

    internal const string NeedsDecision = "filing.needs-decision";
    internal const string SecondPerson = "controls.second-person";
    internal const string FiscalYearEnds = "fiscal-year-ends";

    internal static readonly SettingDefinition Clause = Free(
        "clause.*",
        SettingKind.Text,
        "The citation of a part of the calculation, in place of the tariff's own."
    );
    internal static readonly SettingDefinition ScheduleName = Free(
        "schedule.*.name",
        SettingKind.Text,
        "A rate schedule's name. A new id adds a schedule."
    );
    internal static readonly SettingDefinition ScheduleClass = Free(
        "schedule.*.class",
        SettingKind.Text,
        "The class that a rate schedule is billed in."
    );
    internal static readonly SettingDefinition ScheduleByTime = Free(
        "schedule.*.time-of-use",
        SettingKind.Flag,
        "Whether a rate schedule is billed by time of use."
    );
    internal static readonly SettingDefinition ScheduleApplies = Free(
        "schedule.*.applies",
        SettingKind.Flag,
        "Whether the rider applies to a rate schedule."
    );

    private static readonly string[] InterestMethods = ["none", "opening", "average", "closing"];

    public static IReadOnlyList<SettingDefinition> All { get; } =
    [
        new(InterestMethod, SettingKind.Word(InterestMethods), "The balance on which a month's interest is worked out.")
        {
            Default = "none",
            Readings = InterestMethods,
        },
        new(InterestCompound, SettingKind.Flag, "Whether interest is earned on earlier interest.")
        {
            Default = "true",
            Readings = ["true", "false"],
        },
        new(RateDecimals, SettingKind.Whole(0, Limits.Places), "The places to which a rate is rounded."),
        new(
            TypicalKwh,
            SettingKind.Number(0),
            "A typical customer's monthly use, for showing what a rate does to a bill."
        )
        {
            Default = "1000",
            Unit = Unit.Kwh,
        },
        new(CloseDays, SettingKind.Whole(0, 365), "Days after a month's end by which it should be closed.")
        {
            Default = "30",
            Unit = Unit.Days,
        },
        .. Closing.JournalAccounts.Settings,
        .. Closing.JournalAccounts.OfOneBalance,
        Free(FiscalYearEnds, SettingKind.MonthOfYear, "The last month of the fiscal year.") with
        {
            Default = "December",
            Changes = Changes.Fixed,
        },
        Free(
            SecondPerson,
            SettingKind.Flag,
            "Whether a change to a closed month, a setting, an opening balance, an order or a filed figure waits "
                + "for a second person."
        ) with
        {
            Default = "false",
        },
        AccountName,
        Free(
            NeedsDecision,
            SettingKind.Flag,
            "Whether an approved filing waits for the regulator's decision before its rates are in force."
        ) with
        {
            Default = "false",
        },
        Clause,
        ScheduleName,
        ScheduleClass,
        ScheduleByTime,
        ScheduleApplies,
    ];

    /// <summary>Whether a setting only names or cites something, which no worksheet reads.</summary>
    internal static bool IsLabel(string name) => All.Any(setting => setting.Subject(name) is not null);

    /// <summary>Whether a setting governs how the book is kept, and no worksheet reads it.</summary>
    internal static bool IsHousekeeping(string name) =>
        IsLabel(name)
        || name is NeedsDecision or SecondPerson or FiscalYearEnds
        || Closing.JournalAccounts.Settings.Any(account => account.Name == name);

    private static SettingDefinition Free(string name, SettingKind kind, string description) =>
        new(name, kind, description) { IsOptional = true };

    public static SettingDefinition CutoffMonths(int most) =>
        new(Cutoff, SettingKind.Whole(0, most), "Months before a period that are not yet closed when its rate is set.")
        {
            Changes = Changes.Fixed,
            Default = "3",
        };

    public static SettingDefinition NoticeDays(int days) =>
        new(Notice, SettingKind.Whole(0, 365), "Days before a rate takes effect by which it must be filed.")
        {
            Default = $"{days}",
            Unit = Unit.Days,
        };
}
