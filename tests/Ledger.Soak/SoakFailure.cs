namespace Ledger.Soak;

internal sealed class SoakFailure(string message) : Exception(message)
{
    public static void Unless(bool holds, string message)
    {
        if (!holds)
        {
            throw new SoakFailure(message);
        }
    }
}
