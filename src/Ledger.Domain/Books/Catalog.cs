using System.Reflection;

namespace Ledger.Domain.Mechanisms;

/// <summary>
/// The mechanisms that this release knows. The book names none of them: a later layer supplies the catalog.
/// </summary>
internal abstract class Catalog
{
    public static Catalog Current { get; } =
        (Catalog)Activator.CreateInstance(typeof(Catalog).Assembly.GetCustomAttribute<CatalogAttribute>()!.Type)!;

    public abstract IReadOnlyList<Mechanism> BuiltIn { get; }

    /// <summary>The mechanism that a rider file states, or its faults.</summary>
    public abstract Outcome<Mechanism> Read(RiderText rider);
}

[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class CatalogAttribute(Type type) : Attribute
{
    public Type Type { get; } = type;
}
