using Ledger.Domain.Analysis;
using Ledger.Domain.Billing;
using Ledger.Domain.Closing;
using Ledger.Domain.Examples;
using Ledger.Domain.Language;

namespace Ledger.Domain.Tests.Language;

public class LibraryTests
{
    public static TheoryData<string> Ids => [.. LibraryIds];

    [Fact]
    public void Every_file_has_an_example() =>
        Assert.Equal(
            Directory
                .GetFiles(Checkout.PathOf("ops", "riders"), "*.rider")
                .Select(Path.GetFileNameWithoutExtension)
                .Order(),
            LibraryIds.Order()
        );

    [Theory, MemberData(nameof(Ids))]
    public void Its_example_is_filed_on_time_and_has_every_analysis(string id)
    {
        var (book, today) = (Demo(id), new LocalDate(2026, 12, 14));
        Assert.Empty(Calendar.Of(book, today).Where(duty => duty.Status(today) == "late").Select(duty => duty.Title));
        Assert.Equal(12, Outlook.Of(book, Scenario.None, 12).Value.Span.Count);
        Assert.All(
            Readings.Of(book).Value.Priced.Where(priced => priced.Alternative.Setting.Name != "interest.method"),
            priced => Assert.Null(priced.Lacks)
        );
        Assert.NotEmpty(
            Bills
                .Calculate(
                    book,
                    Pairs(
                        $"from=2026-05-10; to=2026-06-10; {book.Rider.Billing.Usages[0].Name}=100; "
                            + $"class={book.Mechanism.Classes(book.Settings).FirstOrDefault()}"
                    )
                )
                .Value.Parts
        );
        Assert.Equal(book.AllFigures(), Export.Read(Export.Lines(book)).Value.AllFigures());
    }

    [Theory, MemberData(nameof(Ids))]
    public void It_is_tried_out_on_the_suggested_figures(string id)
    {
        var tried = new TryOut(RiderLibrary.Find(id).Value.File, null, new(2026, 12, 14))
            .On(sample => sample.Suggested)
            .Value;
        Assert.All(tried.Rider.Headlines, rate => Assert.Null(rate.Calculated[tried.Start + 12].Gap?.Message));
    }

    [Fact]
    public void The_storm_surcharge_ends_when_its_cost_is_recovered()
    {
        var book = Demo("storm-surcharge");
        Assert.Equal((0.0035m, 0), (book.Of("in-force/2025-06/rate.factor"), book.Of("in-force/2026-11/rate.factor")));
        Assert.InRange(book.Of("balance/2026-11/closing"), -60_000, 3_000);
    }

    [Fact]
    public void Random_files_and_mangled_ones_are_refused_with_a_place_or_calculated() =>
        Histories.ForSeeds(150, seed =>
        {
            var random = new RandomRider(new(seed));
            var sound = random.Sound();
            Assert.NotEmpty(OpenOn(sound).Post(RandomRider.Entries).AllFigures());
            foreach (
                var text in new[] { sound, FromLibrary(LibraryIds.ElementAt(seed % 9)) }
                    .SelectMany(whole => Enumerable.Repeat(whole, 5))
                    .Select(random.Mangled)
            )
            {
                var file = RiderFile.Read(text);
                Assert.All(file.Refusal?.Faults ?? [], fault =>
                    Assert.InRange(fault.Line ?? 0, 1, text.Count('\n') + 1)
                );
                Assert.NotEmpty(
                    file.IsRefused
                        ? [.. file.Refusal.Faults.Select(fault => fault.Message)]
                        : Book.Blank(file.Value.Tariff).AllFigures()
                );
            }
        });
}
