using System.Runtime.CompilerServices;

namespace SeismicRules.BrowserTests.Support;

/// <summary>A test that needs Chromium. Without one it is skipped, unless SEISMIC_REQUIRE_BROWSER is set: then it fails.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public const string Missing = "no browser found: install Chromium, or set SEISMIC_BROWSER to its path";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge"];

    public BrowserFactAttribute([CallerMemberName] string test = "")
    {
        // The runner prints the name of a skipped test, and not the reason.
        if (Browser is null && Environment.GetEnvironmentVariable("SEISMIC_REQUIRE_BROWSER") is null)
            (Skip, DisplayName) = (Missing, $"{test} ({Missing})");
    }

    public static string? Browser { get; } = (Environment.GetEnvironmentVariable("SEISMIC_BROWSER") is { } named
        ? [named]
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))).FirstOrDefault(File.Exists);
}
