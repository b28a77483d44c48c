namespace Ledger.Service.Store.Access;

public enum Role
{
    Regulator,
    Auditor,
    Preparer,
    Approver,
    Admin,
}

public enum Right
{
    /// <summary>
    /// What the regulator role may read too. Such a route must take its book from <c>BookReader.SeenBy</c>.
    /// </summary>
    ReadFiled,
    Read,
    Prepare,
    Approve,
    Manage,
}

/// <summary>The right that a route needs. A route under /api that states none is closed to everyone.</summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
public sealed class NeedsAttribute(Right right) : Attribute
{
    /// <summary>The route value that names the book to which the right must extend.</summary>
    public const string Book = "bookId";

    public Right Right { get; } = right;
}
