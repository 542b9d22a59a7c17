using System.IO.Compression;
using System.Text;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Tables;
using SeismicRules.Editor.Features;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language;
using SeismicRules.Language.Formatting;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Editor;
using SeismicRules.Tests.Grammar;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Fuzzing;

/// <summary>A spoilt file, and what to do with it. It may be refused with a diagnostic, and must not fail in any other way.</summary>
/// <param name="Origin">The good file that it was made from.</param>
internal sealed record Trial(string Origin, byte[] Bytes, Action Run);

/// <summary>Makes the trial that a seed stands for, from the shipped rule sets, their cases and the sample tables.</summary>
internal sealed class Trials(int seed)
{
    private static readonly Lazy<SourceText[]> Cases = new(() =>
        [.. Files("rules", "*.yaml").Where(path => Path.GetFileName(Path.GetDirectoryName(path)) == "cases").Select(path => new SourceText(path, File.ReadAllText(path)))]);

    private static readonly Lazy<string[]> Tables = new(() =>
        [.. Files("tests/SeismicRules.Tests/Etabs/Samples", "*").Concat(Files("rules", "*.csv")).Where(path => Path.GetExtension(path) is ".csv" or ".xlsx" or ".txt")]);

    private readonly Random random = new(seed);

    private Mutator Mutator => field ??= new Mutator(random);

    public Trial Make() => (seed % 8) switch
    {
        < 4 => RuleFile(),
        4 => Typing(),
        5 or 6 => Case(),
        _ => Table(),
    };

    private static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.GetFiles(Repository.PathTo(folder), pattern, SearchOption.AllDirectories).Order(StringComparer.Ordinal);

    private static void Evaluate(Compilation compilation, SetId id, SourceText source)
    {
        var ruleSet = compilation.GetRuleSet(id);
        if (ruleSet.HasErrors)
            return;
        foreach (var result in new Evaluation(new CaseReader(compilation).Read(CaseFile.Parse(source), [ruleSet]).Facts[0]).Results)
        {
            _ = (result.Needs, result.Reason, result.Marks, result.Comparison, result.Text);
            Assert.True(result.Number is not { } number || double.IsFinite(number), "A result is neither a finite number nor a state.");
        }
    }

    private Trial RuleFile()
    {
        var folder = Mutator.Pick(Rules.Shipped.Folders.ToList());
        var good = Mutator.Pick(folder.Trees);
        var sentences = new Sentences(seed);
        var donor = random.Next(4) == 0 ? sentences.Statement() + sentences.Statement() : Mutator.Pick(RuleFiles.All).Text;
        var text = random.Next(3) == 0 ? Mutator.Mutate(good.Source.Text, donor) : Mutator.Graft(good, random.Next(6) == 0 ? RuleFiles.Parse(donor) : Mutator.Pick([good, .. folder.Trees]));
        var id = folder.Id.IsModule ? Mutator.Pick(Rules.Shipped.Ids.ToList()) : Mutator.Pick(Rules.Shipped.Ids.Where(other => other.Id == folder.Id.Id).Append(folder.Id).ToList());
        var sample = CaseFor(id);
        return new Trial(good.Source.Path, Encoding.UTF8.GetBytes(text), () =>
        {
            var tree = SyntaxTree.Parse(new SourceText(good.Source.Path, text));
            Assert.True(tree.ToString() == text, "The tree does not give back its text.");
            var formatted = Formatter.Format(tree);
            Assert.True(Formatter.Format(RuleFiles.Parse(formatted)) == formatted, "The layout does not settle.");
            if (SeismicRules.Language.Editions.RuleFolder.Of(folder.Path, [.. folder.Trees.Select(other => other == good ? tree : other)], []) is not { } changed)
                return;
            var compilation = Rules.Shipped.With([changed]);
            Assert.All(compilation.GetDiagnostics([changed.Id, id]), found => Assert.NotNull(found.Message.Es));
            Evaluate(compilation, id, sample);
        });
    }

    private Trial Typing()
    {
        var file = Mutator.Pick([Harbour.First, Harbour.Second, Harbour.Method]);
        var text = Mutator.Mutate(Harbour.TextOf(file), random.Next(2) == 0 ? new Sentences(seed).Statement() : Mutator.Pick(RuleFiles.All).Text);
        var offsets = Enumerable.Range(0, 20).Select(_ => random.Next(text.Length + 1)).ToList();
        return new Trial(file, Encoding.UTF8.GetBytes(text), () =>
        {
            using var harbour = new Harbour();
            var path = harbour.PathOf(file);
            harbour.Workspace.Edit(path, text);
            var snapshot = harbour.Snapshot;
            _ = (snapshot.Diagnostics(), snapshot.Tree(path)!.Outline(), snapshot.QuickFixes(path, new TextSpan(0, text.Length)));
            foreach (var offset in offsets)
                _ = (snapshot.Hover(path, offset, Lang.Es), snapshot.Definition(path, offset), snapshot.Complete(path, offset));
            snapshot.Rename(path, offsets[0], "renamed");
        });
    }

    private Trial Case()
    {
        var id = Mutator.Pick(Rules.Shipped.Ids.ToList());
        var good = CaseFor(id);
        var text = Mutator.Mutate(good.Text, Mutator.Pick(Cases.Value).Text);
        return new Trial(good.Path, Encoding.UTF8.GetBytes(text), () => Evaluate(Rules.Shipped, id, new SourceText(good.Path, text)));
    }

    private SourceText CaseFor(SetId id) =>
        Mutator.Pick(Array.FindAll(Cases.Value, file => file.Text.Contains(id.ToString(), StringComparison.Ordinal)) is [_, ..] own ? own : Cases.Value);

    private Trial Table()
    {
        var isWorkbook = random.Next(2) == 0;
        var path = Mutator.Pick(Array.FindAll(Tables.Value, table => table.EndsWith(".xlsx", StringComparison.Ordinal) == isWorkbook));
        var good = File.ReadAllBytes(path);
        var bytes = random.Next(4) == 0 ? Mutator.Mutate(good) : isWorkbook ? WithSpoiltPart(good) : Mutator.Pick([Encoding.UTF8, Encoding.Unicode, Encoding.Latin1]).GetBytes(Spoilt(good));
        return new Trial(path, bytes, () =>
        {
            using var table = TableReader.Open(TableSource.FromBytes(path, bytes));
            var columns = table.Heads.Take(50).Select((_, column) => table.Numbers(column)).ToList();
            foreach (var row in table.Rows().Where(row => table.Misfit(row) is null))
            {
                foreach (var column in columns.Where(column => !column.TryRead(row, out _, out _)))
                    column.Problem(row);
            }
        });
    }

    private string Spoilt(byte[] good) => Mutator.Mutate(Encoding.UTF8.GetString(good), "a;b\t\"1,5\",\"\"\nsep=;");

    private byte[] WithSpoiltPart(byte[] workbook)
    {
        using var result = new MemoryStream();
        using (var read = new ZipArchive(new MemoryStream(workbook)))
        using (var written = new ZipArchive(result, ZipArchiveMode.Create))
        {
            var victim = Mutator.Pick(read.Entries.Where(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal)).ToList());
            foreach (var entry in read.Entries)
            {
                using var content = new MemoryStream();
                entry.Open().CopyTo(content);
                using var copy = written.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                copy.Write(entry == victim ? Encoding.UTF8.GetBytes(Spoilt(content.ToArray())) : content.ToArray());
            }
        }

        return result.ToArray();
    }
}
