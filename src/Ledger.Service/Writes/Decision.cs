using Wolverine;
using Wolverine.Runtime;

namespace Ledger.Service.Writes;

/// <summary>
/// What a handler decided. Wolverine carries it out while the book is still locked. A refusal has no
/// <paramref name="After"/>.
/// </summary>
public sealed record Decision(Write Write, Book? After, Result Result, Receipt? Receipt) : ISideEffect
{
    public async Task ExecuteAsync(BookTransaction transaction, MessageContext context)
    {
        if (After is not null)
        {
            await transaction.Commit(After, Write.File is { } file ? [new(file.Sha256, file.Content)] : [], Receipt);
        }

        await context.EnqueueCascadingAsync(Result);
    }
}
