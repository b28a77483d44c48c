namespace Ledger.Service.Writes;

public sealed record OpenBookCommand(Write Write, Opening Opening) : BookCommand<BookView>(Write);

public static class OpenBookHandler
{
    public static Decision Handle(OpenBookCommand command, Act act) =>
        command.Decide(Streams.Reserved(command.Opening.Id) ?? command.Opening.Decide(act), book =>
            BookView.Of(book) with
            {
                Warnings = [.. Domain.Postings.SlipChecks.OfOpening(book)],
            }
        );
}
