namespace Ledger.Service.Views;

public sealed record CallerView(string Name, Role Role, IReadOnlyList<string>? Books, string? Utility = null);
