using System.Diagnostics;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Ledger.Bench;

/// <summary>A workbook for LibreOffice to recalculate, from a cold start or while it stays open.</summary>
internal sealed partial class Spreadsheet : IDisposable
{
    private const string Name = "book.xlsx";

    private readonly TempFolder _folder = new();
    private Process? _open;

    public Spreadsheet(byte[] workbook)
    {
        File.WriteAllBytes(_folder.PathOf(Name), workbook);
        DropStoredValues(_folder.PathOf(Name));
    }

    /// <summary>Starts LibreOffice, loads and calculates the workbook, and writes its first sheet.</summary>
    public async Task StartAndConvert()
    {
        File.Delete(_folder.PathOf("book.csv"));
        using var office = Start(
            "soffice",
            $"-env:UserInstallation=file://{_folder.PathOf("profile")}",
            "--headless",
            "--convert-to",
            "csv",
            Name
        );
        await office.WaitForExitAsync();
        _ = new FileInfo(_folder.PathOf("book.csv")).Length;
    }

    /// <summary>UNO's <c>calculateAll</c>. The first call also opens the workbook.</summary>
    public async Task Recalculate()
    {
        // The system's own Python is the one that has LibreOffice's bindings.
        _open ??= Start("/usr/bin/python3", Checkout.PathOf("tests", "Ledger.Bench", "recalculate.py"), Name);
        await _open.StandardInput.WriteLineAsync();
        _ = await _open.StandardOutput.ReadLineAsync()
            ?? throw new InvalidOperationException(await _open.StandardError.ReadToEndAsync());
    }

    public void Dispose()
    {
        _open?.StandardInput.Close();
        _open?.WaitForExit();
        _open?.Dispose();
        _folder.Dispose();
    }

    private static void DropStoredValues(string workbook)
    {
        using var zip = ZipFile.Open(workbook, ZipArchiveMode.Update);
        foreach (
            var sheet in zip.Entries.Where(part =>
                part.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal)
            )
        )
        {
            using var stream = sheet.Open();
            var text = StoredValue().Replace(new StreamReader(stream).ReadToEnd(), "$1");
            stream.SetLength(0);
            stream.Write(System.Text.Encoding.UTF8.GetBytes(text));
        }
    }

    [GeneratedRegex(@"(</(?:x:)?f>)<(?:x:)?v>[^<]*</(?:x:)?v>")]
    private static partial Regex StoredValue();

    private Process Start(string program, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = _folder.Path,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
}
