namespace Ledger.Domain.Books;

/// <summary>A rider file as it was written, with the version of the language that gives it its meaning.</summary>
internal sealed record RiderText(string Text, int Language)
{
    public const int CurrentLanguage = 1;

    public static RiderText Of(string text) => new(text, CurrentLanguage);
}

/// <summary>
/// A new text for a book, with values for the settings that it brings in. The envelope holds the reason.
/// </summary>
internal sealed record RevisionDrafted(
    int Revision,
    RiderText Rider,
    IReadOnlyDictionary<string, SettingValue> Settings
) : BookEvent;

internal sealed record RevisionWithdrawn(int Revision) : BookEvent;

/// <summary>
/// Puts a draft's text in force for every month. <paramref name="Settings"/> are those that the book gained, given or
/// by
/// default, and <paramref name="Head"/> is the chain hash of the book that was revised.
/// </summary>
internal sealed record RevisionApproved(
    int Revision,
    IReadOnlyDictionary<string, SettingValue> Settings,
    string Head,
    string Release
) : BookEvent;
