using Ledger.Domain.Controls;
using Wolverine;
using Wolverine.Runtime;

namespace Ledger.Service.Writes;

/// <summary>
/// Wolverine runs this around every handler of a <see cref="BookCommand"/>, which so gets the locked book and the act.
/// </summary>
public static class UnderLock
{
    public static async Task<(HandlerContinuation, BookTransaction, Book, Act)> BeforeAsync(
        BookCommand command,
        BookWriter writer,
        MessageContext context
    )
    {
        var id = command.Write.BookId;
        var transaction = command is OpenBookCommand ? await writer.BeginOpening(id) : await writer.Begin(id);
        var isHandedOn = false;
        try
        {
            var act = Admit(command, transaction);
            if (
                (await Repeat(command, transaction) ?? (act.IsRefused ? command.Refused(act.Refusal) : null)) is
                { } result
            )
            {
                await context.EnqueueCascadingAsync(result);
                return (HandlerContinuation.Stop, transaction, null!, null!);
            }

            isHandedOn = true;
            return (HandlerContinuation.Continue, transaction, transaction.Book!, act.Value);
        }
        finally
        {
            if (!isHandedOn)
            {
                await transaction.DisposeAsync();
            }
        }
    }

    public static async Task FinallyAsync(BookTransaction transaction) => await transaction.DisposeAsync();

    private static async Task<Result?> Repeat(BookCommand command, BookTransaction transaction)
    {
        if (command.Write.ReceiptId is not { } id || await transaction.FindReceipt(id) is not { } receipt)
        {
            return null;
        }

        return receipt.Fingerprint == command.Write.Fingerprint
            ? command.Repeated(receipt)
            : command.Refused(
                Refusal.Invalid(
                    "This key was already used for another request. Give each request its own.",
                    "Idempotency-Key"
                )
            );
    }

    private static Outcome<Act> Admit(BookCommand command, BookTransaction transaction) =>
        transaction.Obstacle
        ?? command
            .Write.ActOn(transaction.Book, transaction.Now)
            .Then<Act>(act =>
                (command, transaction.Book) switch
                {
                    (OpenBookCommand, { } book) => Refusal.Conflict($"There is already a book '{book.Id}'.", "id"),
                    (not OpenBookCommand, null) => BookReader.NoSuchBook(command.Write.BookId),
                    (not IHousekeepingCommand, { } book) when Housekeeping.Bar(book) is { } barred => barred,
                    _ => act,
                }
            );
}
