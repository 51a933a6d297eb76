namespace NetDesign.Dsl.Cli.Tests;

public class ResultMutationTests
{
    [Fact]
    public void Damaged_text_is_verified_or_refused_in_plain_words()
    {
        const string Marks = "{}[]\",:\\-e.09 \0\uFEFF";
        using var solved = new Solved(Models.Pair);
        var (random, text, refused) = (new Random(11), Run.WithoutTimes(solved.Text).Replace("TIME", "0"), 0);
        for (var round = 0; round < 200; round++)
        {
            var at = random.Next(text.Length);
            var after = Math.Min(text.Length, at + random.Next(1, 9));
            var damaged = random.Next(4) switch
            {
                0 => text[..at],
                1 => text[..at] + text[after..],
                2 => text[..after] + text[at..],
                _ => text[..at] + Marks[random.Next(Marks.Length)] + text[(at + 1)..],
            };

            var run = solved.VerifyText(damaged);

            Assert.True(run.ExitCode == 0 || run.Errors.Contains("is refused: "), run.Errors + damaged);
            refused += run.ExitCode;
        }

        Assert.InRange(refused, 1, 199);
    }
}
