using Ledger.Domain.Controls;

namespace Ledger.Service.Writes;

public abstract record ProposalCommand(Write Write, string Id) : BookCommand<ProposalView>(Write)
{
    internal Decision Decide(Outcome<Book> after) =>
        Decide(after, book => ProposalView.Of(book, ProposalActs.Find(book, Id).Value));
}

public sealed record ApproveProposalCommand(Write Write, string Id, int? PricedAt) : ProposalCommand(Write, Id);

public sealed record DeclineProposalCommand(Write Write, string Id) : ProposalCommand(Write, Id);

public sealed record WithdrawProposalCommand(Write Write, string Id) : ProposalCommand(Write, Id);

public static class ProposalHandler
{
    public static Decision Handle(ApproveProposalCommand command, Book book, Act act) =>
        command.Decide(ProposalActs.Approve(book, command.Id, command.PricedAt, act));

    public static Decision Handle(DeclineProposalCommand command, Book book, Act act) =>
        command.Decide(ProposalActs.Decline(book, command.Id, act));

    public static Decision Handle(WithdrawProposalCommand command, Book book, Act act) =>
        command.Decide(ProposalActs.Withdraw(book, command.Id, act));
}
