namespace Ledger.Documents.Export;

/// <summary>The lines that a reader looks for first.</summary>
internal static class Results
{
    extension(Term term)
    {
        /// <summary>Whether it is what its worksheet is for: a rate that is set, or the total balance.</summary>
        public bool IsHeadline => term.Sheet.Book.Rider is var rider && (term == rider.Balances.Closing || rider.RatesSet.Contains(term));

        /// <summary>Whether it is a filed line, a rate or a closing balance.</summary>
        public bool IsResult => term.FiledAs != FiledAs.NotFiled || term.Parts.Count > 0
            || (term.Sheet.Book.Rider.Balances is var balances && term.Sheet == balances.Sheet && term.Name == balances.Closing.Name);
    }
}
