using System.Collections.Concurrent;
using SeismicRules.Data.Cases;
using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Witnesses;
using SeismicRules.Language;
using SeismicRules.Tests.Support;
using Outcome = SeismicRules.Engine.Witnesses.Outcome;

namespace SeismicRules.Tests.Diff;

/// <summary>A diff with its search, and the compilation that replays its witnesses.</summary>
internal sealed class Diffs
{
    /// <summary>A small code for tests to amend.</summary>
    public const string Sample = """
        ruleset t edition 1
        choice Direction { x, y }
        choice Ground { rock, firm, soft }
        choice Frame { moment, braced, wall }
        input zone: integer in 1..3 cite "1"
        input speed: speed > 0 m/s
        input ground: Ground default by_speed
        input frame[Direction]: Frame
        input floors: list {
          rise: length > 0 m
          load: force > 0 tonf
          spring[Direction]: force / length > 0 tonf/m
        }
        input top: length > 0 m default sum(f.rise for f in floors)
        input total: force > 0 tonf default sum(f.load for f in floors)
        input T[d in Direction]: time > 0 s default number(top, m) / divisor[d] * 1 s
        table hazard
          | zone || A    |
          | 1    || 0.1  |
          | 2    || 0.25 |
          | 3    || 0.4  |
        table classes
          | speed                    || by_speed |
          | > 600 m/s                || rock     |
          | > 200 m/s and <= 600 m/s || firm     |
          | <= 200 m/s               || soft     |
        table site
          | ground || corner | gain |
          | rock   || 0.4 s  | 1    |
          | firm   || 0.6 s  | 1.2  |
          | soft   || 0.9 s  | 1.5  |
        table frames[d in Direction]
          | frame[d]     || R | divisor |
          | moment       || 8 | 35      |
          | braced, wall || 6 | 60      |
        function shape(p: time) = min(2.5, 2.5 * corner / p)
        let C[d in Direction] = shape(T[d]) label "Amplification" es "Amplificación" cite "2"
        let V[d in Direction] = A * gain * max(C[d] / R[d], 0.02) * total label "Base shear" es "Cortante basal" cite "3"
        let level[f in floors] = sum(u.rise for u in floors where u <= f)
        let F[f in floors, d in Direction] = V[d] * f.load * level[f] / sum(u.load * level[u] for u in floors)
        let sway[f in floors, d in Direction] = 0.75 * R[d] * sum(F[u, d] for u in floors where u >= f) / f.spring[d] / f.rise
        check sway_ok[f in floors, d in Direction]: sway[f, d] <= 0.007
        let low = top < 30 m and zone < 3
        """;

    private static readonly ConcurrentDictionary<(string, string), Lazy<Diffs>> OfShipped = [];

    private readonly Compilation compilation;
    private readonly WitnessSearch search;

    public Diffs(Compilation compilation, string from, string to)
    {
        var (old, @new) = (compilation.Get(from), compilation.Get(to));
        Assert.Empty(old.Diagnostics.Concat(@new.Diagnostics));
        (this.compilation, Diff) = (compilation, new EditionDiff(old, @new));
        search = new WitnessSearch(Diff, ExampleCases.Of(compilation, @new, old));
    }

    public EditionDiff Diff { get; }

    public Dictionary<string, Finding> Findings => search.FindAll();

    /// <summary>Each change as its name and kind.</summary>
    public string Summary => string.Join(", ", Diff.Changes.Select(change => $"{change.Name} {(change.IsEquivalent ? "equivalent" : change.Kind.ToString().ToLowerInvariant())}").Order(StringComparer.Ordinal));

    public Change this[string name] => Diff.Changes.Single(change => change.Name == name);

    public static Diffs Amending(string amendment, string rules = Sample) => new(Rules.Compile(rules, amendment), "t@1", "t@2");

    public static Diffs Shipped(string from, string to) => OfShipped.GetOrAdd((from, to), _ => new(() => new Diffs(Rules.Shipped, from, to))).Value;

    public Finding Find(string name) => search.Find(this[name]);

    /// <summary>The witness of a change, once its case has given the same results again as YAML and as JSON.</summary>
    public Witness Replayed(string name)
    {
        var witness = Find(name).Witness;
        Assert.True(witness is not null, $"{name} has no witness.");
        var (from, to) = witness.Outcome;
        foreach (var text in new[] { CaseWriter.Yaml(witness.Facts), " " + CaseWriter.Content(witness.Facts).ToJsonString() })
        {
            var (old, @new) = (compilation.Evaluate($"{Diff.Old.RuleSet.Id}", text), compilation.Evaluate($"{Diff.New.RuleSet.Id}", text));
            var again = new Outcome(old.Results.Single(result => result.Key == from.Key), @new.Results.Single(result => result.Key == to.Key));
            Assert.True(again.Differs && again.From.Agrees(from) && again.To.Agrees(to), $"{name}: {from} and {to} came back as {again.From} and {again.To}\n{text}");
        }

        Assert.Equal(from.Key.ToString(), to.Key.ToString());
        return witness;
    }
}
