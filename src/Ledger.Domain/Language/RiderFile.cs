using Ledger.Domain.Mechanisms;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Language;

/// <summary>A rider file that has passed its checks: text → syntax → checked rider → mechanism.</summary>
internal sealed record RiderFile(Tariff Tariff, Mechanism Mechanism, IReadOnlyList<Warning> Warnings)
{
    public static Outcome<RiderFile> Read(string text) => Read(RiderText.Of(text));

    public static Outcome<RiderFile> Read(RiderText text) => Examine(text).File;

    /// <summary>Also gives the warnings and the names of a file that is refused, for an editor.</summary>
    public static Examined Examine(RiderText text)
    {
        if (text.Language is < 1 or > RiderText.CurrentLanguage)
        {
            return new(
                Refusal.Invalid(
                    $"The rider is in version {text.Language} of the language, which this release does not know. "
                        + "Upgrade the ledger."
                ),
                [],
                []
            );
        }

        if (text.Text.Length > RiderLimits.Characters)
        {
            return new(
                Refusal.Invalid([Place.Top.Fault($"A rider file has at most {RiderLimits.Characters:N0} characters.")]),
                [],
                []
            );
        }

        var findings = new Findings();
        var syntax = Parser.Read(text.Text, findings);
        var rider = new CheckedRider(syntax, new(findings, CoreOf(syntax, findings)));

        // Without its mechanism, every built-in name in the file would be a fault of its own.
        var file = syntax.Extends is null || rider.Core is not null ? Check(rider, text) : null;
        return new(
            file is null || findings.HasFaults ? Refusal.Invalid(findings.Faults) : file,
            findings.Warnings,
            NamesOf(rider)
        );
    }

    private static Mechanism? CoreOf(RiderSyntax syntax, Findings findings)
    {
        var core = Mechanism.All.FirstOrDefault(known => known.Name == syntax.Extends?.Text);
        if (core is null && syntax.Extends is { Text.Length: > 0 } name)
        {
            findings.Unknown(name, "built-in mechanism", Mechanism.All.Select(known => known.Name));
        }

        return core;
    }

    private static RiderFile? Check(CheckedRider rider, RiderText text)
    {
        var (syntax, findings, names) = (rider.Syntax, rider.Symbols.Findings, new Declarations(rider));
        if (!names.Declare())
        {
            return null;
        }

        var definitions = new Definitions(rider, names);
        definitions.Define();
        Loops.Check(rider.Symbols.Formulas, findings);
        rider.Budget = new(definitions.All, findings);
        if (
            rider is { Core: null, Balances.Count: 0 }
            && syntax.Sheets.TrueForAll(sheet => sheet.IsWorkings)
            && !findings.HasFaults
        )
        {
            findings.Fault(
                syntax.Id.Place,
                "This rider has no worksheet and no balance, so it would calculate nothing."
            );
        }

        var (mechanism, none) = (new FileMechanism(rider), new Dictionary<string, string>());
        var tariff = new Tariff(
            syntax.Id.Text,
            syntax.Title,
            mechanism.Name,
            DefaultsOf(syntax, mechanism, names, findings),
            none,
            [],
            none
        )
        {
            Rider = text,
        };
        if (!findings.HasFaults && rider.Core is not null)
        {
            CheckTogether(tariff, mechanism, syntax, findings);
        }

        return new(tariff, mechanism, findings.Warnings);
    }

    private static Dictionary<string, SettingValue> DefaultsOf(
        RiderSyntax syntax,
        Mechanism mechanism,
        Declarations names,
        Findings findings
    )
    {
        Dictionary<string, SettingValue> settings = [];
        foreach (
            var (name, values) in syntax.Sets.Where(set =>
                names.Claim("set", set.Name with { Text = set.Name.Text.ToLowerInvariant() })
            )
        )
        {
            var isList = values.Count != 1 || mechanism.FindSetting(name.Text)?.Kind.Name == "list";
            var read = SettingRules.Read(mechanism, name.Text, isList ? SettingValue.List(values).Text : values[0], []);
            if (read.IsRefused)
            {
                findings.Fault(
                    name.Place,
                    mechanism.FindSetting(name.Text) is null
                        ? read.Refusal.Message
                        : $"{name.Text}: {read.Refusal.Message}"
                );
            }
            else
            {
                settings[read.Value.Name] = read.Value.Value;
            }
        }

        return settings;
    }

    /// <summary>
    /// Once a file names the fuels, classes or components, its built-in names can be checked without a book.
    /// </summary>
    private static void CheckTogether(Tariff tariff, Mechanism mechanism, RiderSyntax syntax, Findings findings)
    {
        var book = Book.Fold([BookOpenedOn(tariff)], mechanism);
        var lacksList = SettingRules
            .Unset(book, book.Start)
            .Any(unset => unset.Definition.Kind == SettingKind.NameList);
        foreach (var fault in lacksList ? [] : mechanism.CheckNames(book))
        {
            findings.Fault(new(fault.Line!.Value, fault.Column!.Value), fault.Message);
        }

        foreach (var set in lacksList ? [] : syntax.Sets)
        {
            if (SettingRules.UnknownName(book, set.Name.Text, book.Start) is { } cause)
            {
                findings.Fault(set.Name.Place, cause.Replace($" in {book.Start.Iso}", ""));
            }
        }
    }

    private static BookOpened BookOpenedOn(Tariff tariff)
    {
        var opened = new BookOpened(
            tariff.Id,
            tariff.Title,
            new(2000, 1),
            tariff with
            {
                Rider = null,
            },
            new Dictionary<string, SettingValue>()
        );
        return SettingRules.WithDefaults(opened);
    }

    private static List<string> NamesOf(CheckedRider rider) =>
        [
            .. rider
                .Symbols.Written(null)
                .Concat(
                    rider
                        .Sheets.SelectMany(sheet => sheet.Sections)
                        .SelectMany(section => section.Lines)
                        .Select(line => line.Syntax.Name.Text)
                )
                .Concat(rider.Symbols.Specimen?.FullNames ?? [])
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
}

/// <summary>What checking a text found. <paramref name="Names"/> are those that its formulas can use.</summary>
internal sealed record Examined(Outcome<RiderFile> File, IReadOnlyList<Warning> Warnings, IReadOnlyList<string> Names);
