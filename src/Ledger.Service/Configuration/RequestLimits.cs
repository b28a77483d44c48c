namespace Ledger.Service.Configuration;

public static class RequestLimits
{
    /// <summary>A body of entries or figures that is longer waits for a turn at heavy work.</summary>
    public const int LightBodyBytes = 256 * 1024;

    public const int BodyBytes = 32 * 1024 * 1024;

    public static readonly Refusal TooLarge = Refusal.TooLarge(
        $"A request's body takes at most {BodyBytes / 1024 / 1024} MB."
    );
}
