using Ledger.Domain.Revisions;

namespace Ledger.Service.Writes;

public sealed record DraftRevisionCommand(Write Write, string Text, IReadOnlyDictionary<string, string> Settings)
    : BookCommand<RevisionView>(Write);

public abstract record RevisionCommand(Write Write, string Id) : BookCommand<RevisionView>(Write)
{
    internal Decision Decide(Outcome<Book> after) =>
        Decide(after, book => RevisionView.Of(book, RevisionActs.Find(book, Id).Value));
}

public sealed record WithdrawRevisionCommand(Write Write, string Id) : RevisionCommand(Write, Id);

public sealed record ApproveRevisionCommand(Write Write, string Id) : RevisionCommand(Write, Id);

public static class RevisionHandler
{
    public static Decision Handle(DraftRevisionCommand command, Book book, Act act) =>
        command.Decide(RevisionActs.Draft(book, command.Text, command.Settings, act), after =>
            RevisionView.Of(after, after.Revisions[^1])
        );

    public static Decision Handle(WithdrawRevisionCommand command, Book book, Act act) =>
        command.Decide(RevisionActs.Withdraw(book, command.Id, act));

    public static Decision Handle(ApproveRevisionCommand command, Book book, Act act) =>
        command.Decide(RevisionActs.Approve(book, command.Id, act));
}
