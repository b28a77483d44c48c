using Ledger.Domain.Evidence;

namespace Ledger.Service.Writes;

/// <summary>Attaches its write's file.</summary>
public sealed record AttachFileCommand(Write Write, int? Posting, int? Filing, bool? IsPrivate = null)
    : BookCommand<FileView>(Write);

public static class AttachFileHandler
{
    public static Decision Handle(AttachFileCommand command, Book book, Act act)
    {
        var file = command.Write.File!;
        return command.Decide(
            new DocumentAttached(file.Name, file.Sha256, command.Posting, command.Filing)
            {
                Private = command.IsPrivate,
            }.Decide(book, act),
            after => FileView.All(after).Last(kept => kept.Sha256 == file.Sha256 && kept.Filing == command.Filing)
        );
    }
}
