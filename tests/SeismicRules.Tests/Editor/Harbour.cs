using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Data;
using SeismicRules.Data.Rules;
using SeismicRules.Editor.Documents;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Editor;

/// <summary>An invented code in two editions and a method that uses it, on disk under a path with accents and spaces.</summary>
internal sealed class Harbour : IDisposable
{
    public const string First = "edición 1/norma.srl";
    public const string Second = "edición 2/cambios.srl";
    public const string Method = "método #1/100% propio.srl";

    private static readonly Dictionary<string, string> Texts = new()
    {
        [First] = """
            ruleset harbour edition 1
              title "Harbour code" es "Norma portuaria"

            chapter loads "Loads" es "Cargas"

            choice Soil { rock, soft }

            choice Side { x, y }

            input soil[Side]: Soil
              label "Soil" es "Suelo"
              cite "1"

            input piers: list {
              weight: force > 0 tonf
                label "Weight" es "Peso"
              crane: force > 0 tonf optional
                label "Crane" es "Grúa"
            }
              label "Piers" es "Pilares"
              cite "2"

            table site[d in Side]
              label "Soil factor" es "Factor de suelo"
              cite "3"
              | soil[d] || S   |
              | rock    || 1.0 |
              | soft    || 1.4 | reading doubt

            note doubt "The row is *hard* to read." es "La fila apenas se lee."

            let shear[d in Side] = S[d] * sum(p.weight + (p.crane otherwise 0 tonf) for p in piers)
              label "Base shear" es "Cortante basal"
              cite "4"
              unit tonf

            """,
        [Second] = """
            ruleset harbour edition 2 amends 1

            amend table site[d in Side]
              | soil[d] || S   |
              | soft    || 1.5 |

            replace let shear[d in Side] = 1.1 * S[d] * sum(p.weight for p in piers)

            repeal piers.crane
            lift doubt

            renumber { shear "4.1" }

            """,
        [Method] = """
            ruleset mooring edition 1
              title "Mooring" es "Amarre"

            use code = harbour@2
              label "Code" es "Norma"
              cite "A"

            let pull = 0.1 * code.shear[code.Side.x]
              label "Pull" es "Tiro"
              cite "B"

            """,
    };

    private readonly ScratchFolder folder = new();

    public Harbour()
    {
        foreach (var (file, text) in Texts)
            Write(file, text);
        Workspace.AddRoot(Root);
    }

    public string Root => folder.PathTo("mis normas ñ");

    public Workspace Workspace { get; } = NewWorkspace();

    public Snapshot Snapshot => Workspace.Current;

    public static Workspace NewWorkspace() => new(new ServiceCollection().AddSeismicRules().BuildServiceProvider().GetRequiredService<RuleLibrary>());

    public static string TextOf(string file) => Texts[file];

    public string PathOf(string file) => Path.GetFullPath(Path.Combine(Root, file));

    public void Write(string file, string text) => folder.Write(PathOf(file), text);

    /// <summary>The offset of the ‸ in a piece of the file's current text.</summary>
    public int At(string file, string marked)
    {
        var start = Snapshot.Tree(PathOf(file))!.Source.Text.IndexOf(marked.Replace("‸", ""), StringComparison.Ordinal);
        Assert.True(start >= 0, marked);
        return start + marked.IndexOf('‸');
    }

    public void Replace(string file, string old, string text) => Workspace.Edit(PathOf(file), Snapshot.Tree(PathOf(file))!.Source.Text.Replace(old, text));

    public void Dispose() => folder.Dispose();
}
