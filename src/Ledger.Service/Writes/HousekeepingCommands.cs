using Ledger.Domain.Controls;

namespace Ledger.Service.Writes;

/// <summary>Marks a command that an archived book takes too.</summary>
internal interface IHousekeepingCommand;

public sealed record RenameBookCommand(Write Write, string? Name, string? TariffTitle)
    : BookCommand<BookView>(Write),
        IHousekeepingCommand;

public sealed record ArchiveBookCommand(Write Write, bool IsArchived)
    : BookCommand<BookView>(Write),
        IHousekeepingCommand;

public sealed record WithdrawFileCommand(Write Write, string Sha256)
    : BookCommand<FileView>(Write),
        IHousekeepingCommand;

public static class HousekeepingHandler
{
    public static Decision Handle(RenameBookCommand command, Book book, Act act) =>
        command.Decide(Housekeeping.Rename(book, command.Name, command.TariffTitle, act), BookView.Of);

    public static Decision Handle(ArchiveBookCommand command, Book book, Act act) =>
        command.Decide(Housekeeping.Archive(book, command.IsArchived, act), after =>
            BookView.Of(after) with
            {
                Warnings = after.IsArchived ? [.. Housekeeping.Unsettled(after)] : [],
            }
        );

    public static Decision Handle(WithdrawFileCommand command, Book book, Act act) =>
        command.Decide(Housekeeping.WithdrawFile(book, command.Sha256, act), after =>
            FileView.All(after).Last(file => file.Sha256 == command.Sha256)
        );
}
