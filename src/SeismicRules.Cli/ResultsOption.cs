using System.CommandLine;
using System.Text.RegularExpressions;

namespace SeismicRules.Cli;

/// <summary><c>--results NAME...</c>, with spaces or commas between the keys.</summary>
internal sealed partial class ResultsOption : Option<string[]>
{
    public ResultsOption()
        : base("--results")
    {
        HelpName = "NAME...";
        Description = "The results wanted, as in Z V[x]. An index left off stands for all. By default the headline results.";
        AllowMultipleArgumentsPerToken = true;
    }

    [GeneratedRegex(@",(?![^\[]*\])")]
    private static partial Regex CommaBetweenKeys { get; }

    public string[] Names(Invocation invocation) => [.. (invocation.Parsed.GetValue(this) ?? []).SelectMany(Keys).Where(name => name.Length > 0)];

    private static string[] Keys(string word) => word.Contains(',', StringComparison.Ordinal) ? CommaBetweenKeys.Split(word) : [word];
}
