using System.Text.Json;

namespace Ledger.Service.Writes;

/// <summary>
/// A request to change a book. Its handler goes from the book and the request to a <see cref="Decision"/>.
/// </summary>
public abstract record BookCommand(Write Write)
{
    internal abstract Result Refused(Refusal refusal);

    internal abstract Result Repeated(Receipt receipt);
}

public abstract record BookCommand<TAnswer>(Write Write) : BookCommand(Write)
{
    /// <summary>Stores the book that was decided on, and answers from it.</summary>
    internal Decision Decide(Outcome<Book> after, Func<Book, TAnswer> answer) =>
        Decide(after.Map(book => (book, answer(book))));

    internal Decision Decide(Outcome<(Book After, TAnswer Answer)> decided)
    {
        if (decided.IsRefused)
        {
            return new(Write, null, Refused(decided.Refusal), null);
        }

        var (after, answer) = decided.Value;
        var receipt = Write.ReceiptId is { } id
            ? new Receipt(id, Write.Fingerprint, JsonSerializer.Serialize(answer, ApiJson.Options), after.Version)
            : null;
        return new(Write, after, new Result<TAnswer>(new Written<TAnswer>(answer, after.Version)), receipt);
    }

    internal override Result Refused(Refusal refusal) => new Result<TAnswer>(refusal);

    internal override Result Repeated(Receipt receipt) =>
        new Result<TAnswer>(
            new Written<TAnswer>(JsonSerializer.Deserialize<TAnswer>(receipt.Answer, ApiJson.Options)!, receipt.Version)
        );
}

/// <summary>What a command's sender gets back.</summary>
public abstract record Result;

internal sealed record Result<TAnswer>(Outcome<Written<TAnswer>> Outcome) : Result;
