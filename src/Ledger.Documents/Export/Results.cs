using Ledger.Domain.Balances;

namespace Ledger.Documents.Export;

/// <summary>The lines that a reader looks for first.</summary>
internal static class Results
{
    extension(Term term)
    {
        /// <summary>Whether it is what its worksheet is for: a rate that is set, or the total balance.</summary>
        public bool IsHeadline => term == BalancesOf(term).Closing || term.Sheet.Book.Rider.RatesSet.Contains(term);

        /// <summary>Whether it is a filed line, a rate or a closing balance.</summary>
        public bool IsResult => term.FiledAs != FiledAs.NotFiled || term.Parts.Count > 0
            || (term.Sheet == BalancesOf(term).Sheet && term.Name == BalancesOf(term).Closing.Name);
    }

    private static BalanceSheet BalancesOf(Term term) => term.Sheet.Book.Rider.Balances;
}
