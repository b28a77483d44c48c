namespace Ledger.Documents.Import;

/// <summary>What a column can hold besides an entry type's own fields.</summary>
internal static class Role
{
    public const string Type = "type",
        Month = "month",
        Void = "void";

    public const string Estimate = Estimates.Cell;

    /// <summary>Beside a month that is only a name or a number.</summary>
    public const string Year = "year";

    /// <summary>The unit of each row's figures.</summary>
    public const string Unit = "unit";

    /// <summary>Where months run across: the field that each row's figures hold.</summary>
    public const string Field = "field";

    public const string Debit = "debit",
        Credit = "credit";

    /// <summary>Says whether the row's amount is a debit or a credit.</summary>
    public const string Side = "side";

    /// <summary>Remarks for people, which are never posted.</summary>
    public const string Note = "note";

    /// <summary>Those whose names a field may have too.</summary>
    public static readonly string[] Shareable = [Year, Unit, Field, Debit, Credit, Side, Note, Estimate];

    /// <summary>Those that a mapping's columns can name.</summary>
    public static readonly string[] All = [Type, Month, Void, Year, Unit, Field, Side, Estimate];
}
