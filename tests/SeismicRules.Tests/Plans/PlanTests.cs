using SeismicRules.Data.Cases;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Interpreter.Nodes;
using SeismicRules.Engine.Plans;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Plans;

public class PlanTests
{
    // Every way in which a constant lets the planner drop something, beside values that may be any state.
    private const string Corners = """
        choice Kind { a, b, c }
        input kind: Kind
        input kinds: set of Kind default {b}
        input n: integer in -1..3 default 2
        input x: number
        input y: number >= 0 default x - 1
        input p: boolean
        input q: boolean default kind = a
        input name: text
        input items: list { size: number > 0 default x
          sort: Kind
          peer: row of items default first(items) } default []
        input others: list { size: number } optional
        table by_kind[k in Kind]
          | k || factor         |
          | a || 1              |
          | b || na             |
          | c || refer "Ask"    |
        table curve
          interpolated
          | kind \ y || 0 | 1 | 2     |
          | a        || 1 | x | 3     |
          | b, c     || 2 | 4 | 1 / n |
        function twice(k: Kind, v: number) = factor[k] * v + v
        function whole(v: number): integer = v
        let product = 1 * x * factor[kind] / 1 * factor[a]
        let both = (p and q) or (factor[kind] > 0 and p)
        let either = (q or x / n > 1) and (p or true) and not (q and false)
        let chosen = if p then x else if q then factor[b] otherwise y else factor[kind] otherwise n
        let total = sum(twice(k, twice(kind, x)) otherwise 0 for k in kinds) + whole(y)
        let sized[i in items] = if given(i.size) then i.peer.size * factor[i.sort] else above(i).size
        let largest = max(sized[i] otherwise 0 for i in items where i.sort <= kind or given(above(i).sort))
        let absent = sum(o.size * x for k in kinds, o in others where p)
        let told = given(x) and known(curve) and holds(q) or name = "lima"
        let word = if kind = a then "first" else if p then name else "other"
        check small: curve * n ^ 2 <= count(kinds)
        """;

    public static TheoryData<string> ShippedSets => [.. Rules.Shipped.Ids.Where(id => !id.IsModule).Select(id => id.ToString())];

    [Theory]
    [MemberData(nameof(ShippedSets))]
    public void A_plan_of_a_shipped_set_gives_the_values_and_states_of_an_evaluation(string id)
    {
        var ruleSet = Rules.Shipped.Get(id);
        var cases = Directory.GetFiles(Repository.PathTo($"rules/{ruleSet.Id.Id}/cases"), "*.yaml").Order().Select(path => CaseFile.Read(path))
            .Where(file => file.Expect.Any(block => block.Serves(ruleSet.Id)));
        var shared = new RandomRows(new Facts(ruleSet), 7).Some(cases, 1000).Take(2).Select(file => new CaseReader(Rules.Shipped).Read(file, ruleSet).Facts[0]);
        foreach (var (seed, facts) in shared.Append(new Facts(ruleSet)).Index())
            AssertAgree(facts, (ulong)seed, rows: 8);
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("{kind: a, p: true, x: 1, items: [{sort: a}, {size: 2, sort: b, peer: 2}, {size: 1, peer: 1}]}")]
    [InlineData("{kind: b, p: false, n: 0, y: 0.5, name: Lima, items: [{size: 3, sort: c}], others: []}")]
    [InlineData("{kind: c, q: true, kinds: [], x: 2.5, others: [{size: 1}, {size: 2}]}")]
    public void Whatever_a_constant_lets_the_planner_drop_changes_no_result(string shared)
    {
        var facts = Rules.Evaluate(Corners, shared).Facts;
        for (var seed = 0ul; seed < 80; seed++)
            AssertAgree(facts, seed, rows: 15);
    }

    [Fact]
    public void What_no_row_can_change_is_a_constant()
    {
        var plan = PlanOf(Rules.Shipped.Evaluate("e030@2016", "{irregularities: []}").Facts, ["zone", "system", "height", "weight"], "Ia", "k[x]");
        Assert.Equal(1, Assert.IsType<ConstantNode>(plan.Nodes[0]).Value);
        Assert.IsNotType<ConstantNode>(plan.Nodes[^1]);
    }

    [Fact]
    public void A_row_allocates_nothing_even_where_its_cells_are_empty()
    {
        var facts = new Facts(Rules.Shipped.Get("e030@2016"));
        var run = PlanOf(facts, ["zone", "soil", "category", "system", "height", "weight", "irregularities", "district"], "V", "system_allowed").Start();
        var random = new RandomRows(facts, 1);
        var rows = Enumerable.Range(0, 300).Select(_ => run.Plan.Inputs.Select(key => random.Value(key, run.Texts)).ToArray()).ToArray();
        void ReadAll()
        {
            foreach (var row in rows)
            {
                run.NextRow();
                row.CopyTo(run.Inputs);
                for (var result = 0; result < run.Plan.Results.Count; result++)
                    _ = run[result];
            }
        }

        ReadAll();
        Assert.Equal(0, Allocation.Of(ReadAll));
    }

    [Fact]
    public void A_column_of_names_is_not_kept_in_memory()
    {
        var facts = Rules.Evaluate("input name: text\nlet shown = if name = \"n7\" then \"seven\" else name").Facts;
        var run = PlanOf(facts, ["name"], "shown").Start();
        for (var row = 0; row < 50_000; row++)
        {
            run.NextRow();
            run.Inputs[0] = run.Texts.Intern($"n{row}");
            Assert.Equal(row == 7 ? "seven" : $"n{row}", run.Texts[run[0]]);
        }

        Assert.InRange(run.Texts.Count, 1, 20_000);
    }

    [Fact]
    public void A_chain_of_values_that_each_read_the_last_twice_takes_no_longer_than_its_length()
    {
        var chain = Enumerable.Range(1, 200).Select(i => $"let v{i} = max(v{i - 1}, v{i - 1}) + 1\n");
        var run = PlanOf(Rules.Evaluate("input v0: integer in 1..3\n" + string.Concat(chain)).Facts, ["v0"], "v200").Start();
        foreach (var (given, expected) in new[] { (2, 202), (States.Missing, States.Undetermined) })
        {
            run.NextRow();
            run.Inputs[0] = given;
            Assert.Equal(expected, run[0]);
        }
    }

    private static Plan PlanOf(Facts facts, string[] inputs, params string[] results)
    {
        ValueKey[] Keys(string[] names) => [.. names.SelectMany(name => facts.Keys(KeyText.Resolve(facts.RuleSet, name, new Location("test"))))];
        return new Plan(facts, Keys(inputs), Keys(results));
    }

    private static void AssertAgree(Facts around, ulong seed, int rows)
    {
        var random = new RandomRows(around, seed);
        var values = around.RuleSet.Values;
        var inputs = random.Some(values.Where(value => value.CanBeGiven), 12).SelectMany(value => random.Some(around.Keys(value), 4))
            .Union(random.Some(around.GivenKeys, 6)).ToList();
        var shared = around.Clone();
        foreach (var key in inputs.Where(_ => random.Next(2) == 0))
            shared[key] = States.Missing;

        // Asking for few results lets values be written into their readers, and asking for all reaches every definition.
        var all = values.SelectMany(shared.Keys).ToList();
        foreach (var results in new[] { all, random.Some(all, 8) })
        {
            var run = new Plan(shared, inputs, results).Start();
            for (var row = 0; row < rows; row++)
            {
                run.NextRow();
                foreach (var (i, key) in inputs.Index())
                    run.Inputs[i] = random.Value(key, run.Texts);
                var evaluation = new Evaluation(run.ToFacts());
                foreach (var (i, key) in results.Index())
                {
                    var (expected, planned) = (evaluation[key], run[i]);
                    var agree = !expected.HasValue ? expected.State == States.StateOf(planned)
                        : key.Value.Type is TextType ? !States.IsState(planned) && expected.Text == run.Texts[planned]
                        : expected.Raw == planned;
                    if (!agree)
                        Assert.Fail($"Seed {seed}, row {row}: {expected}, but the plan gives {planned} {States.StateOf(planned)}.");
                }
            }
        }
    }
}
