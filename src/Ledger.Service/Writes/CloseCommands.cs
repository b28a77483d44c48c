using Ledger.Domain.Closing;

namespace Ledger.Service.Writes;

public sealed record CloseMonthCommand(Write Write, string Month) : BookCommand<CloseView>(Write);

public sealed record ReopenMonthCommand(Write Write, string Month) : BookCommand<BookView>(Write);

public sealed record LockAuditedCommand(Write Write, string Through) : BookCommand<BookView>(Write);

public static class CloseHandler
{
    public static Decision Handle(CloseMonthCommand command, Book book, Act act) =>
        command.Decide(book.Month(command.Month).Then(month => Journal.Close(book, month, act)), after =>
            CloseView.Of(after, after.Closes[^1])
        );

    public static Decision Handle(ReopenMonthCommand command, Book book, Act act) =>
        command.Decide(book.Month(command.Month).Then(month => CloseActs.Reopen(book, month, act)), BookView.Of);

    public static Decision Handle(LockAuditedCommand command, Book book, Act act) =>
        command.Decide(
            book.Month(command.Through, "through").Then(month => CloseActs.LockAudited(book, month, act)),
            BookView.Of
        );
}
