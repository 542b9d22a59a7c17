using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Cli;

public class MemoryLimitTests
{
    [Fact]
    public async Task A_case_is_evaluated_in_less_memory_than_the_program_would_set_aside()
    {
        var outcome = await SeismicProcess.Run(
            Repository.Root, "eval e030@2016 rules/e030/cases/yanacancha.yaml --format json", ("DOTNET_GCHeapHardLimit", $"{36 << 20:x}"));
        Assert.Equal(344.375, (double)outcome.Succeeds().Json["results"]!["V[x]"]!["value"]!);
    }
}
