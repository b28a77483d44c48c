namespace Ledger.Domain.Books;

/// <summary>A row as it was proposed. Its source is the file and cell that it was read from.</summary>
internal sealed record ProposedRow(IReadOnlyDictionary<string, string> Cells, Source? Source);

/// <summary>
/// A posting that counts for nothing until a second person approves it. The envelope holds its reason.
/// </summary>
internal sealed record PostingProposed(int Proposal, IReadOnlyList<ProposedRow> Rows) : BookEvent;

/// <summary>The next posting holds the proposal's entries, under the name of the person who proposed them.</summary>
internal sealed record ProposalApproved(int Proposal) : BookEvent;

internal sealed record ProposalDeclined(int Proposal) : BookEvent;

internal sealed record ProposalWithdrawn(int Proposal) : BookEvent;

/// <summary>Undoes the latest close. That close and its journal stay in the history.</summary>
internal sealed record MonthReopened(YearMonth Month) : BookEvent;

/// <summary>Locks every month through one.</summary>
internal sealed record MonthsAudited(YearMonth Through) : BookEvent;

/// <summary>Both names as they now stand.</summary>
internal sealed record BookRenamed(string Name, string TariffTitle) : BookEvent;

internal sealed record BookArchived : BookEvent;

internal sealed record BookUnarchived : BookEvent;

/// <summary>A kept file's content was deleted. The events that refer to it stay.</summary>
internal sealed record DocumentWithdrawn(string Withdrawn) : BookEvent;

/// <summary>
/// Stands for an event that its reader may not see, and has only that event's place and hash. It is never stored.
/// </summary>
internal sealed record Withheld : BookEvent;
