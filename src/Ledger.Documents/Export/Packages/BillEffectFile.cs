using Ledger.Domain.Filings;

namespace Ledger.Documents.Export.Packages;

internal static class BillEffectFile
{
    public static Document ToCsv(this BillEffect bill) =>
        Csv.Of(
                "typical-bill",
                [
                    "month",
                    "class",
                    "part",
                    "quantity",
                    "quantityUnit",
                    "presentRate",
                    "proposedRate",
                    "rateUnit",
                    "presentCharge",
                    "proposedCharge",
                    "change",
                ],
                [
                    .. bill.Parts.Select(part =>
                        (CsvCell[])
                            [
                                bill.Month.Iso,
                                bill.Class,
                                part.Proposed.Label,
                                part.Proposed.Quantity,
                                part.Proposed.QuantityUnit.Symbol,
                                part.Present.Rate.Value,
                                part.Proposed.Rate.Value,
                                part.Proposed.Rate.Term.Unit.Symbol,
                                .. BillEffect.Charges(part.Present.Amount, part.Proposed.Amount),
                            ]
                    ),
                    [
                        bill.Month.Iso,
                        bill.Class,
                        "Total",
                        "",
                        "",
                        "",
                        "",
                        "",
                        .. BillEffect.Charges(bill.Present.Charge, bill.Proposed.Charge),
                    ],
                ]
            )
            .ForExcel();
}
