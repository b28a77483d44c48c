namespace Ledger.Domain.Closing;

/// <summary>The settings that give the journal its account numbers. The defaults are FERC's.</summary>
public static class JournalAccounts
{
    public const string Asset = "journal.asset-account";
    public const string Liability = "journal.liability-account";
    public const string Expense = "journal.expense-account";
    public const string Revenue = "journal.revenue-account";
    public const string InterestIncome = "journal.interest-income-account";
    public const string InterestExpense = "journal.interest-expense-account";

    internal const string Unbilled = "journal.unbilled-account";

    public static IReadOnlyList<SettingDefinition> Settings { get; } =
    [
        Account(Asset, "182.3", "Regulatory asset"),
        Account(Liability, "254", "Regulatory liability"),
        Account(Expense, "557", "Deferred expense"),
        Account(Revenue, "456", "Accrued revenue"),
        Account(InterestIncome, "419", "Interest income"),
        Account(InterestExpense, "431", "Interest expense"),
        Account(For("disallowance"), "426.5", "Disallowance"),
        Account(For("refund"), "449.1", "Ordered refund"),
        Account(For("transfer"), "186", "Transfer"),
        // A book that an earlier release opened has no copy of these two.
        Account(For("write-off"), "426.5", "Write-off") with
        {
            IsOptional = true,
        },
        Account(Unbilled, "173", "Unbilled revenue") with
        {
            IsOptional = true,
        },
    ];

    /// <summary>The roles whose accounts hold a balance from month to month.</summary>
    internal static IReadOnlyList<string> Holding { get; } = [Asset, Liability, Unbilled];

    internal static IReadOnlyList<SettingDefinition> OfOneBalance { get; } =
    [
        .. Settings.Select(account =>
            account with
            {
                Name = $"*.{account.Name}",
                Description = $"{Purpose(account.Name)}: one balance's own account, in place of the book's.",
                Default = null,
                IsOptional = true,
            }
        ),
    ];

    internal static string NumberOf(string balance, string role, BookSettings settings, YearMonth month) =>
        (settings.Find($"{balance}.{role}", month) ?? settings.Find(role, month))?.Value.Text
        ?? Settings.First(account => account.Name == role).Default!;

    /// <summary>The balance that a setting gives an account of its own; null for any other setting.</summary>
    internal static string? BalanceNamedBy(string setting) =>
        OfOneBalance.Select(account => account.Subject(setting)).OfType<string>().FirstOrDefault();

    public static string For(string adjustmentKind) => $"journal.{adjustmentKind}-account";

    public static string Purpose(string setting) =>
        Settings.First(account => account.Name == setting).Description.Split(':')[0];

    private static SettingDefinition Account(string name, string number, string purpose) =>
        new(name, SettingKind.Text, $"{purpose}: its account in the general ledger.")
        {
            Default = number,
            Rule = value => value.Text.Length == 0 ? "Give an account number." : null,
        };
}
