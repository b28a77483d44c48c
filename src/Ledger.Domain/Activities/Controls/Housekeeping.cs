namespace Ledger.Domain.Controls;

/// <summary>Mends mistakes that move no figure. Doing any of these again changes nothing.</summary>
internal static class Housekeeping
{
    public static Outcome<Book> Rename(Book book, string? name, string? tariffTitle, Act act)
    {
        if ((name ?? tariffTitle) is null)
        {
            return Refusal.Invalid("Give the book's name, the tariff's title or both.", "name");
        }

        return Names
            .Text(name ?? book.Name)
            .At("name")
            .Then(own =>
                Names
                    .Text(tariffTitle ?? book.Naming.TariffTitle)
                    .At("tariffTitle")
                    .Map(title =>
                        (own, title) == (book.Name, book.Naming.TariffTitle)
                            ? book
                            : book.Record([new BookRenamed(own, title)], act)
                    )
            );
    }

    public static Outcome<Book> Archive(Book book, bool isArchived, Act act)
    {
        if (book.IsArchived == isArchived)
        {
            return book;
        }

        return isArchived && act is { Insists: true, Reason: null } && Unsettled(book).FirstOrDefault() is { } first
            ? Refusal.Conflict($"{first.Message} To archive it all the same, say why.", "reason")
            : book.Record([isArchived ? new BookArchived() : new BookUnarchived()], act);
    }

    /// <summary>The dollars that go out of sight while a book is archived.</summary>
    public static IEnumerable<Warning> Unsettled(Book book)
    {
        var (balances, closed) = (book.Rider.Balances, book.Closes is [.., var last] ? last : null);
        var month = Months.Later(balances.LatestMonth ?? book.Start - 1, book.FirstOpenMonth - 1);
        foreach (var balance in balances.In(Months.Later(month, book.Start)))
        {
            // A withdrawal can leave a closed month without a value, and then its close is all that is known.
            var booked = closed?.ClosingOf(balance.Id) ?? balance.Opening[balance.Start].Amount;
            var held = balance.ClosingAt(month).Value ?? booked;
            if (held != 0)
            {
                yield return new(
                    "balance-left-open",
                    $"Balance {balance.Id} holds ${Math.Abs(held):N2} {Balances.Balance.Direction(held)} at "
                        + $"{month.LastDay.Iso}."
                );
            }

            if (held != booked)
            {
                yield return new(
                    "not-closed",
                    $"{Unit.Dollars.WithSymbol(held - booked)} of balance {balance.Id} is in no closed journal, and no "
                        + "month can close while the book is archived."
                );
            }
        }
    }

    /// <summary>An archived book is on nobody's list, so a change to it would go unseen.</summary>
    public static Refusal? Bar(Book book) =>
        book.IsArchived
            ? Refusal.Conflict($"Book '{book.Id}' is archived. An admin must bring it back before it can change.")
            : null;

    public static Outcome<Book> WithdrawFile(Book book, string sha256, Act act)
    {
        if (book.Files.NameOf(sha256) is null)
        {
            return Refusal.NotFound($"Book '{book.Id}' has no file with the SHA-256 {Names.Quote(sha256)}.");
        }

        if (act.Reason is null)
        {
            return Refusal.Invalid("Say why: the file's content is deleted for good.", "reason");
        }

        return book.Files.WithdrawalOf(sha256) is null ? book.Record([new DocumentWithdrawn(sha256)], act) : book;
    }
}
