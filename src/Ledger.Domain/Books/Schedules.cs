using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Books;

/// <summary>A tariff's rate schedules, as the book's settings add to them, change them and retire them.</summary>
internal static class Schedules
{
    private static readonly SettingDefinition[] Details =
    [
        CommonSettings.ScheduleClass,
        CommonSettings.ScheduleByTime,
        CommonSettings.ScheduleApplies,
    ];

    public static List<Schedule> In(Book book, YearMonth month)
    {
        return
        [
            .. from schedule in Named(book, month)
            where Value(CommonSettings.ScheduleApplies, schedule)?.IsTrue != false
            select new Schedule(
                schedule.Id,
                Value(CommonSettings.ScheduleName, schedule)?.Text ?? schedule.Name,
                Value(CommonSettings.ScheduleClass, schedule)?.Text ?? schedule.Class,
                Value(CommonSettings.ScheduleByTime, schedule)?.IsTrue ?? schedule.TimeOfUse
            ),
        ];

        SettingValue? Value(SettingDefinition setting, Schedule schedule) =>
            book.Settings.Find(setting.For(schedule.Id), month)?.Value;
    }

    /// <summary>Why a setting of a schedule does not fit the book; null if it does, or is another setting.</summary>
    public static string? Fault(Book book, string name, YearMonth month)
    {
        if (Details.Select(detail => detail.Subject(name)).OfType<string>().FirstOrDefault() is not { } id)
        {
            return null;
        }

        var (ids, classes) = (
            Named(book, month).Select(schedule => schedule.Id).ToList(),
            book.Mechanism.ClassesIn(book.Settings, month).ToList()
        );
        if (!ids.Contains(id, Names.Comparer))
        {
            return $"{Names.Unknown("schedule", id, ids)} To add it, set {CommonSettings.ScheduleName.For(id)} too.";
        }

        return CommonSettings.ScheduleClass.Subject(name) is not null && classes.Count > 0
            ? Names.Choose("class", book.Settings.Word(name, month), classes).Refusal?.Message
            : null;
    }

    private static IEnumerable<Schedule> Named(Book book, YearMonth month) =>
        book.Tariff.Schedules.UnionBy(
            from name in book.Settings.Names
            let id = CommonSettings.ScheduleName.Subject(name)
            where id is not null && book.Settings.Find(name, month) is not null
            select new Schedule(id),
            schedule => schedule.Id,
            Names.Comparer
        );
}
