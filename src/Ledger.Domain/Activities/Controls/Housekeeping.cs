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
        var balances = book.Rider.Balances;
        var month = balances.LatestMonth ?? book.Start - 1;
        var held = balances.All.Select(balance => balance.ClosingAt(month).Amount).ToList();
        if (held.Exists(amount => amount != 0))
        {
            yield return new(
                "balance-left-open",
                $"Its balances are not settled: they come to {Unit.Dollars.WithSymbol(held.Sum())} at "
                    + $"{month.LastDay.Iso}."
            );
        }

        var booked = book.Closes is [.., var closed]
            ? closed.Closing.Values.Sum()
            : balances.All.Sum(balance => balance.ClosingAt(book.Start - 1).Amount);
        if (held.Sum() != booked)
        {
            yield return new(
                "not-closed",
                $"{Unit.Dollars.WithSymbol(held.Sum() - booked)} of its balances is in no closed journal, and no "
                    + "month can close while it is archived."
            );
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
