using Ledger.Domain.Filings;

namespace Ledger.Service.Writes;

public sealed record DraftFilingCommand(
    Write Write,
    string Worksheet,
    string Period,
    string? Effective,
    bool Interim = false
) : BookCommand<FilingView>(Write);

public abstract record FilingCommand(Write Write, string Id) : BookCommand<FilingView>(Write)
{
    internal Decision Decide(Outcome<Book> after) => Decide(after, book => FilingView.Acted(book, Id));
}

public sealed record WithdrawFilingCommand(Write Write, string Id) : FilingCommand(Write, Id);

public sealed record ReturnFilingCommand(Write Write, string Id) : FilingCommand(Write, Id);

/// <summary>
/// <paramref name="Supersede"/> is null where the approver has not said what becomes of later amendments.
/// </summary>
public sealed record ApproveFilingCommand(Write Write, string Id, bool? Supersede) : FilingCommand(Write, Id);

public sealed record RejectFilingCommand(Write Write, string Id, bool KeepPrevious) : FilingCommand(Write, Id);

public sealed record DecideFilingCommand(Write Write, string Id) : FilingCommand(Write, Id)
{
    internal Ruling Ruling { get; init; } = new("");
}

public static class FilingHandler
{
    public static Decision Handle(DraftFilingCommand command, Book book, Act act) =>
        command.Decide(
            FilingActs.Draft(book, command.Worksheet, command.Period, command.Effective, command.Interim, act),
            after => FilingView.Acted(after, $"{after.Filings.All.Count}")
        );

    public static Decision Handle(WithdrawFilingCommand command, Book book, Act act) =>
        command.Decide(FilingActs.Withdraw(book, command.Id, act));

    public static Decision Handle(ReturnFilingCommand command, Book book, Act act) =>
        command.Decide(FilingActs.SendBack(book, command.Id, act));

    public static Decision Handle(ApproveFilingCommand command, Book book, Act act) =>
        command.Decide(FilingActs.Approve(book, command.Id, command.Supersede, act));

    public static Decision Handle(RejectFilingCommand command, Book book, Act act) =>
        command.Decide(FilingActs.Reject(book, command.Id, command.KeepPrevious, act));

    public static Decision Handle(DecideFilingCommand command, Book book, Act act) =>
        command.Decide(command.Ruling.Decide(book, command.Id, act));
}
