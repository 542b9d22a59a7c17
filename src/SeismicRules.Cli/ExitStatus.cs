namespace SeismicRules.Cli;

internal enum ExitStatus
{
    /// <summary>Done, even where a building fails a check.</summary>
    Done,

    /// <summary>Errors in rule files, failed tests, rejected rows, or a failed check under <c>--strict</c>.</summary>
    Findings,

    /// <summary>Bad usage or unreadable input.</summary>
    BadInput,

    /// <summary>What shells report for a program stopped with Ctrl+C.</summary>
    Interrupted = 130,
}
