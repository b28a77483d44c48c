using Wolverine.Runtime;

namespace Ledger.Service.Writes;

/// <summary>Sends commands, for the API and the pages alike.</summary>
public sealed class BookWrites(IWolverineRuntime runtime)
{
    public async Task<Outcome<Written<TAnswer>>> Send<TAnswer>(BookCommand<TAnswer> command)
    {
        using var activity = Instruments.Source.StartActivity("write")?.SetTag("ledger.book", command.Write.BookId);
        return ((Result<TAnswer>)await new MessageBus(runtime).InvokeAsync<Result>(command)).Outcome;
    }

    /// <summary>For a command whose terms may already have been refused.</summary>
    public async Task<Outcome<Written<TAnswer>>> Send<TAnswer>(
        Outcome<Write> write,
        Func<Write, BookCommand<TAnswer>> command
    ) => write.IsRefused ? write.Refusal : await Send(command(write.Value));
}
