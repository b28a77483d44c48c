namespace Ledger.Domain.Worksheets;

/// <summary>The lines that a reader looks for first.</summary>
internal static class ResultLines
{
    extension(Term term)
    {
        /// <summary>Whether it is what its worksheet is for: a rate that is set, or the total balance.</summary>
        public bool IsHeadline =>
            term == term.Book.Rider.Balances.Closing
            || term.Book.Rider.RatesSet.Contains(term.Sheet.Whole?.Find(term.Id) ?? term);

        /// <summary>Whether it is a filed line, a rate or a closing balance.</summary>
        public bool IsResult => term.FiledParts.Count > 0 || term.Parts.Count > 0 || term.IsClosing;

        public bool IsClosing =>
            term.Sheet == term.Book.Rider.Balances.Sheet && term.Name == term.Book.Rider.Balances.Closing.Name;

        /// <summary>Whether it is an amount that is owed by customers, or to them.</summary>
        public bool IsBalance => term.IsClosing || term.Book.Rider.Balances.All.Any(balance => term == balance.Opening);

        /// <summary>Of a line of the in-force sheet: the worksheet's line that it stands for.</summary>
        public Term? InForceOf =>
            term
                .Book.Rider.FiledSheets.SelectMany(sheet => sheet.Terms)
                .FirstOrDefault(filed => filed.FiledParts.Count > 0 && filed.InForce == term);
    }
}
