using System.Globalization;
using System.Text;
using SeismicRules.Data.Etabs;
using SeismicRules.Data.Files;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Tests.Support;
using YamlDotNet.RepresentationModel;

namespace SeismicRules.Tests.Etabs;

/// <summary>Runs imports with the shipped map, and reads the cases that they write.</summary>
internal static class Imports
{
    public static ImportMap Map { get; } = ImportMap.Parse(TextFile.Read(Repository.PathTo("rules/e030/etabs.yaml")));

    public static string Sample(string name) => Repository.PathTo($"tests/SeismicRules.Tests/Etabs/Samples/{name}");

    public static ImportedCase OfSamples(EtabsOptions options, params string[] names) => EtabsImport.Run(Map, EtabsFiles.Open(names.Select(Sample)), options);

    public static ImportedCase OfText(string text, EtabsOptions? options = null) => OfBytes("t.csv", Encoding.UTF8.GetBytes(text), options);

    public static ImportedCase OfBytes(string name, byte[] bytes, EtabsOptions? options = null) =>
        EtabsImport.Run(Map, [TableSource.FromBytes(name, bytes)], options ?? new());

    public static string Refusal(Func<ImportedCase> import) => Assert.Throws<DiagnosticException>(import).Diagnostics[^1].ToString();

    public static string[] Codes(this ImportedCase imported) => [.. imported.Notices.Select(notice => notice.Code)];

    /// <summary>The values whose key starts and ends so, in the order of the file.</summary>
    public static string[] Values(this ImportedCase imported, string start, string end = "") =>
        [.. Inputs(imported.Yaml).Where(input => input.Key.StartsWith(start, StringComparison.Ordinal) && input.Key.EndsWith(end, StringComparison.Ordinal)).Select(input => input.Value)];

    /// <summary>Every input under a key such as <c>storeys.1.stiffness.x</c>.</summary>
    public static Dictionary<string, string> Inputs(string yaml)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(yaml));
        return Flatten("", stream.Documents[0].RootNode["inputs"]).ToDictionary(input => input.Key.TrimStart('.'), input => input.Value);
    }

    public static void AssertClose(string expected, string actual)
    {
        var (wanted, got) = (expected.Split(' '), actual.Split(' '));
        var number = double.Parse(wanted[0], CultureInfo.InvariantCulture);
        Assert.Equal(wanted[1..], got[1..]);
        Assert.Equal(number, double.Parse(got[0], CultureInfo.InvariantCulture), 1e-4 * number);
    }

    private static IEnumerable<(string Key, string Value)> Flatten(string key, YamlNode node) => node switch
    {
        YamlMappingNode map => map.SelectMany(entry => Flatten($"{key}.{entry.Key}", entry.Value)),
        YamlSequenceNode list => list.SelectMany((item, i) => Flatten($"{key}.{i + 1}", item)),
        _ => [(key, node.ToString())],
    };
}
