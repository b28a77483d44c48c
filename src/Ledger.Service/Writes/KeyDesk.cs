using Ledger.Service.Store.Projections;

namespace Ledger.Service.Writes;

/// <summary>Issues a key, once the books or the utility that it names have been looked for.</summary>
public sealed class KeyDesk(Keys keys, Overview overview, UtilityShelf utilities, ZonedClock clock)
{
    /// <summary>
    /// A program may issue a key ahead of its book, and is warned. Where it <paramref name="insists"/>, that is
    /// refused.
    /// </summary>
    public async Task<Outcome<KeyView>> Issue(KeyRequest request, Caller caller, string? once, bool insists)
    {
        if (request.Utility is { } utility && (await utilities.History(caller, utility.Trim())).IsRefused)
        {
            return Refusal.Invalid(UtilityShelf.NoSuch(utility).Message, "utility");
        }

        var named = request.Books?.OfType<string>().ToList() ?? [];
        var unknown = named
            .Except(await overview.Existing(named))
            .Select(book => $"There is no book {Names.Quote(book)}.")
            .ToList();
        if (insists && unknown.Count > 0)
        {
            return Refusal.Invalid(unknown.Select(cause => new Fault(cause, Field: "books")));
        }

        return (await keys.Issue(request, caller.Name, once)).Map(issued =>
            KeyView.Of(issued.Key, clock, issued.Secret) with
            {
                Warnings =
                [
                    .. unknown.Select(cause => new Warning(
                        "unknown-book",
                        $"{cause} The key will reach it once it is opened."
                    )),
                ],
            }
        );
    }
}
