using Ledger.Domain.Balances;

namespace Ledger.Domain.Language;

/// <summary>
/// <c>held(B, K, L)</c>: of the orders on B dated up to K, what their terms leave for after billing month L.
/// </summary>
internal sealed class HeldOrders(Compiler compiler)
{
    private const string Closing = ".closing";

    public Meaning Compile(Call written, Scope scope)
    {
        var (dated, billed) = (
            compiler.Month(written.Arguments[1], scope),
            compiler.Month(written.Arguments[2], scope)
        );
        var balanceIn = BalanceOf(written.Arguments[0], scope);
        if (dated is null || billed is null || balanceIn is null)
        {
            return Faulty.Reported;
        }

        return new Amount(Value, Dimension.Dollars) { Label = "Orders held for later rates" };

        Figure Value(Frame frame)
        {
            var (k, l) = (dated.Value(frame), billed.Value(frame));
            return k.Gap
                ?? l.Gap
                ?? balanceIn(frame)?.Ordered.Held(k.Month, l.Month)
                ?? new Abandoned($"{written.Source} names a balance that this book does not have.");
        }
    }

    private Func<Frame, Balance?>? BalanceOf(Expression written, Scope scope)
    {
        var references = new References(compiler);
        var closing = written is Reference name
            ? name with
            {
                Name = name.Name.EndsWith(Closing, StringComparison.Ordinal) ? name.Name : name.Name + Closing,
            }
            : null;
        if (
            closing is null
            || compiler.Symbols.Find(closing.Name, scope)
                is not [{ Symbol: BalanceSymbol or BuiltInSymbol { IsOfBalance: true } }, ..]
        )
        {
            compiler.Fault(
                written.Place,
                $"'{written.Source}' is not a balance. Write held(fuel, first - 1, last), with a balance's name."
            );
            return null;
        }

        if (
            references.Find(closing, scope) is not { } found
            || references.Locate(closing, found, scope, needsMonth: false) is not { } located
        )
        {
            return null;
        }

        if (found.Symbol is BalanceSymbol own)
        {
            compiler.Symbols.BalancesHeld.Add(own.Number);
            return frame => frame.Terms.Balances[own.Number].ElementAtOrDefault(located.Instance(frame));
        }

        return frame =>
            frame.Book.Rider.Balances.All.FirstOrDefault(balance =>
                Names.Same(balance.Closing.Id, ((BuiltInSymbol)found.Symbol).Id)
            );
    }
}
