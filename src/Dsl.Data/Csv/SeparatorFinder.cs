namespace NetDesign.Dsl.Data;

/// <summary>Works out what stands between the cells, from the top of a file.</summary>
internal static class SeparatorFinder
{
    private const string Candidates = ",;\t|";
    private const int MaxLines = 200;

    /// <summary>The mark that a first line such as <c>sep=;</c> gives Excel.</summary>
    public static char? Declared(string text)
    {
        var line = text.AsSpan(0, TextLines.EndOfLine(text, 0)).Trim('"');
        var declares = line.Length > 4 && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && line[5..].Trim(" \t,;").IsEmpty && TableOptions.CanSeparate(line[4]);
        return declares ? line[4] : null;
    }

    /// <summary>The mark that is on the most lines, and then the most evenly; a comma if there is none.</summary>
    public static char Find(string text, int start)
    {
        var lines = Tally(text, start);
        var best = Candidates.Select((mark, index) => (Mark: mark, Score: Score(lines, index)))
            .Where(candidate => candidate.Score.Lines > 0)
            .GroupBy(candidate => candidate.Score, candidate => candidate.Mark)
            .MaxBy(tied => tied.Key)?.ToList() ?? [','];

        // In 1;2;3,5 both marks are on every line, but the comma is a decimal one.
        if (best.Count > 1 && lines.TakeLast(Math.Max(1, lines.Count - 1)).All(line => !line.HasCommaOutsideNumber))
            best.Remove(',');
        if (best.Count == 1)
            return best[0];
        if (best.Contains('\t'))
            return '\t';
        var first = lines.First(line => line.Counts[Candidates.IndexOf(best[0])] > 0);
        throw new DataException(
            TextLines.Locate(CsvProblems.AmbiguousSeparator(best[0], best[1]), text, first.Start, 0));
    }

    private static (int Lines, int AlikeLines) Score(List<LineTally> lines, int candidate)
    {
        var counts = lines.Select(line => line.Counts[candidate]).Where(count => count > 0).ToList();
        return (counts.Count, counts.Count == 0 ? 0 : counts.GroupBy(count => count).Max(same => same.Count()));
    }

    private static List<LineTally> Tally(string text, int start)
    {
        var lines = new List<LineTally>();
        while (start < text.Length && lines.Count < MaxLines)
        {
            var line = TallyLine(text, start, out var end);
            if (line.Counts.Any(count => count > 0))
                lines.Add(line);
            start = TextLines.NextLine(text, end);
        }

        return lines;
    }

    private static LineTally TallyLine(string text, int start, out int at)
    {
        var counts = new int[Candidates.Length];
        var (previous, commaOutsideNumber) = ('\n', false);
        for (at = start; at < text.Length && text[at] is not ('\r' or '\n'); at++)
        {
            var letter = text[at];
            // A tab after another mark only lines the cells up.
            if (letter == ' ' || (letter == '\t' && previous is ',' or ';' or '|'))
                continue;
            if (letter == '"' && (previous == '\n' || Candidates.Contains(previous)))
                at = Math.Max(at, CsvText.ClosingQuote(text, at));
            else if (Candidates.IndexOf(letter) is >= 0 and var candidate)
                counts[candidate]++;
            commaOutsideNumber |= letter == ','
                && !(char.IsAsciiDigit(previous) && at + 1 < text.Length && char.IsAsciiDigit(text[at + 1]));
            previous = letter;
        }

        return new LineTally(start, counts, commaOutsideNumber);
    }

    private sealed record LineTally(int Start, int[] Counts, bool HasCommaOutsideNumber);
}
