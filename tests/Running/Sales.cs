using System.Text;

namespace Ledger.Tests;

/// <summary>Any number of distinct entries: sales by class, over the ten years from 2016.</summary>
internal static class Sales
{
    private const int MonthsCovered = 120;

    public static byte[] Csv(IEnumerable<int> numbers) =>
        Encoding.UTF8.GetBytes(
            "type,month,class,kwh\n"
                + string.Concat(
                    numbers.Select(i =>
                        $"sales-recorded,{(Month("2016-01") + (i % MonthsCovered)).Iso},class {i / MonthsCovered},{1_000_000 + i}\n"
                    )
                )
        );
}
