using Ledger.Domain.Evidence;

namespace Ledger.Documents;

/// <summary>A file on its way into the ledger or out of it.</summary>
public sealed record Document(string Name, byte[] Content)
{
    public const string CsvType = "text/csv";
    public const string XlsxType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public string Sha256 => field ??= Chain.Sha256(Content);

    public string ContentType =>
        Path.GetExtension(Name) switch
        {
            ".csv" => $"{CsvType}; charset=utf-8",
            ".xlsx" => XlsxType,
            ".pdf" => "application/pdf",
            ".zip" => "application/zip",
            ".ics" => "text/calendar; charset=utf-8",
            _ => "application/octet-stream",
        };
}
