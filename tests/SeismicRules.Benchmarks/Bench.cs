using System.Runtime.InteropServices;

namespace SeismicRules.Benchmarks;

/// <summary>What the parts of one run share: a scratch folder, the published program, and the Markdown that they print.</summary>
internal sealed class Bench : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("seismic-bench-");

    public Bench() => Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores");

    public static string Repository { get; } = FindRepository();

    /// <summary>A plain publish of the checkout, or the program that the variable SEISMIC names.</summary>
    public string Seismic => field ??= Environment.GetEnvironmentVariable("SEISMIC") ?? Publish(Path.Combine(Repository, "src", "SeismicRules.Cli"), "seismic");

    /// <summary>How many targets were missed.</summary>
    public int Missed { get; private set; }

    public static void Table(string title, params string[] heads)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(heads);
        Console.WriteLine($"|{string.Concat(heads.Select(_ => "---|"))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>Stops the run where results differ, since their times then say nothing.</summary>
    public static void Require(bool condition, string what)
    {
        if (!condition)
            throw new InvalidOperationException($"Not so: {what}.");
    }

    public string Target(string target, bool isMet)
    {
        Missed += isMet ? 0 : 1;
        return $"{target}: {(isMet ? "met" : "**missed**")}";
    }

    public string PathTo(string name) => Path.Combine(scratch.FullName, name);

    public string Publish(string project, string program)
    {
        var folder = PathTo($"published-{program}");
        Timed.Process("dotnet", "publish", project, "-c", "Release", "-o", folder);
        return Path.Combine(folder, OperatingSystem.IsWindows() ? $"{program}.exe" : program);
    }

    public void Dispose() => scratch.Delete(recursive: true);

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "SeismicRules.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The benchmark must run inside the checkout.");
        return folder.FullName;
    }
}
