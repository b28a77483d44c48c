using System.Text.Json.Serialization;

namespace Ledger.Domain.Entries;

/// <summary>One fact about one month. Each kind is a record with an <see cref="EntryType"/> beside it.</summary>
public abstract record Entry(YearMonth Month) : BookEvent
{
    [JsonIgnore]
    public EntryType Type => Described;

    [JsonIgnore]
    public EntryKey Key => new(Type, Month, EntryKey.Join(Type.Keys, key => key.Text(this)));

    /// <summary>The key fields that it gives.</summary>
    [JsonIgnore]
    public IReadOnlyList<KeyValuePair<string, string>> KeyCells => Cells(Type.Keys);

    [JsonIgnore]
    public IReadOnlyList<KeyValuePair<string, string>> ValueCells => Cells(Type.Values);

    /// <summary>As in "fuel-burned 2024-01 (fuel diesel)".</summary>
    [JsonIgnore]
    public string Description => EntryKey.Describe(Type.Name, Month, KeyCells);

    /// <summary>As in "mmbtu 500, cost 7000.00".</summary>
    [JsonIgnore]
    public string ValueText => EntryKey.Describe(ValueCells);

    internal bool IsEstimate => Envelope.Estimate == true;

    /// <summary>Whether it is only compared with the book, and so changes no month, closed or open.</summary>
    internal bool IsMemo => this is GeneralLedgerBalance;

    private protected virtual EntryType Described => EventTypes.EntryTypeOf(GetType());

    /// <summary>A number field as a figure, for a formula.</summary>
    public Figure Input(string field)
    {
        var found = Type.Field(field)
            ?? throw new ArgumentException($"{Type.Name} has no field {field}.", nameof(field));
        return new EntryFigure(this, found, found.Number!(this));
    }

    public bool HasValuesOf(Entry other) =>
        Type.Values.All(field =>
        {
            if (field.Number is { } number)
            {
                return number(this) == number(other) && (field.Text(this) is null) == (field.Text(other) is null);
            }

            // As accounts or clauses, 182.1 and 182.10 differ.
            return
                field.Kind == FieldKind.Setting
                && !(this is SettingChanged setting && CommonSettings.IsHousekeeping(setting.Name))
                ? new SettingValue(field.Text(this)!).Means(new(field.Text(other)!))
                : field.Text(this) == field.Text(other);
        });

    /// <summary>Whether posting some values, as an estimate or not, would leave this entry as it is.</summary>
    internal bool IsRepeatedBy(Entry other, bool asEstimate) => HasValuesOf(other) && IsEstimate == asEstimate;

    /// <summary>The row that would post this entry.</summary>
    public Row ToRow()
    {
        var row = new Row(
            Description,
            new Dictionary<string, string>([new("type", Type.Name), new("month", Month.Iso), .. Cells(Type.Fields)])
        );
        return IsEstimate ? row.With(Estimates.Cell, "true") : row;
    }

    private List<KeyValuePair<string, string>> Cells(IEnumerable<Field> fields) =>
        [
            .. fields
                .Where(field => field.Text(this) is not null)
                .Select(field => KeyValuePair.Create(field.Name, field.Text(this)!)),
        ];
}
