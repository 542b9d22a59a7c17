using SeismicRules.Data.Inventories;

namespace SeismicRules.Tests.Inventories;

public class InOrderTests
{
    [Fact]
    public void Results_come_in_order_however_long_each_takes()
    {
        List<int> collected = [];
        Run(2000, collected.Add, item =>
        {
            Thread.SpinWait(item % 7 * 500);
            return item;
        });
        Assert.Equal(Enumerable.Range(0, 2000), collected);
    }

    [Fact]
    public void The_first_failure_in_order_is_thrown_and_nothing_after_it_is_collected()
    {
        List<int> collected = [];
        var failure = Assert.Throws<InvalidDataException>(() => Run(int.MaxValue, collected.Add, item => item < 50 ? item : throw new InvalidDataException($"{item}")));
        Assert.Equal("50", failure.Message);
        Assert.Equal(Enumerable.Range(0, 50), collected);
    }

    [Fact]
    public void A_failure_to_collect_stops_the_workers() =>
        Assert.Throws<IOException>(() => Run(int.MaxValue, _ => throw new IOException(), item => item));

    [Fact]
    public void Cancelling_stops_the_workers()
    {
        using var stop = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => Run(int.MaxValue, _ => stop.Cancel(), item => item, stop.Token));
    }

    private static void Run(int count, Action<int> collect, Func<int, int> work, CancellationToken cancellation = default)
    {
        using var items = Enumerable.Range(0, count).GetEnumerator();
        new InOrder<int, int>(items, collect, cancellation).Run(() => work);
    }
}
