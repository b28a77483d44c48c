using System.Text;

namespace Ledger.Tests;

/// <summary>Any number of distinct entries: sales by class, over the ten years from 2016.</summary>
internal static class Sales
{
    private const int MonthsCovered = 120;

    public static byte[] Csv(IEnumerable<int> numbers) =>
        Encoding.UTF8.GetBytes($"type,month,class,kwh\n{string.Concat(numbers.Select(Line))}");

    private static string Line(int number)
    {
        var month = Month("2016-01") + (number % MonthsCovered);
        return $"sales-recorded,{month.Iso},class {number / MonthsCovered},{1_000_000 + number}\n";
    }
}
