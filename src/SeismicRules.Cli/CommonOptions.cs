using System.CommandLine;

namespace SeismicRules.Cli;

/// <summary>The options that several commands share. Each command line gets its own, as an option belongs to one tree of commands.</summary>
internal static class CommonOptions
{
    public const string Rules = "--rules";
    public const string Lang = "--lang";
    public const string Format = "--format";
    public const string Output = "--output";
    public const string Set = "--set";
    public const string InputDecimal = "--input-decimal";
    public const string Column = "--column";
    public const string Sheet = "--sheet";
    public const string Strict = "--strict";
    public const string Full = "--full";
    public const string Template = "--template";
    public const string Units = "--units";
    public const string Decimal = "--decimal";

    public static void AddRulesOption(this Command command) =>
        command.Add(new Option<string[]>(Rules) { HelpName = "DIR", Description = "A folder of your own rule sets, searched in depth. May be repeated." });

    public static void AddLangOption(this Command command) =>
        command.Add(new Option<string>(Lang) { Description = "The language of reports and messages." }.AcceptOnlyFromAmong("en", "es"));

    public static void AddOutputOptions(this Command command, string[] formats)
    {
        command.Add(new Option<string>(Format) { HelpName = string.Join('|', formats), Description = $"By default that of the file's extension, or else {formats[0]}." });
        command.Add(new Option<string>(Output, "-o") { HelpName = "FILE", Description = "Write to this file instead of the standard output." });
    }

    /// <summary>The options of every command that builds a report.</summary>
    public static void AddReportOptions(this Command command)
    {
        command.Add(new Option<bool>(Full) { Description = "In text, show the details and appendices that every other format has." });
        command.Add(new Option<string>(Units) { Description = "The units of the report. By default, those of the rule files." }.AcceptOnlyFromAmong("declared", "metric", "si", "us"));
        command.Add(new Option<string>(Decimal) { Description = "The decimal mark of the report. By default, the point." }.AcceptOnlyFromAmong("point", "comma"));
        command.Add(new Option<string>(Template) { HelpName = "PATH", Description = "Your own template for HTML or Markdown, or a folder of them. See 'seismic templates'." });
    }

    /// <summary>The options of every command that reads a case, whose lists may be tables.</summary>
    public static void AddSetOption(this Command command)
    {
        command.Add(new Option<string[]>(Set) { HelpName = "KEY=VALUE", Description = "Give or replace an input, for one edition with KEY@EDITION. May be repeated." });
        command.Add(new Option<string[]>(Column) { HelpName = "HEAD=INPUT", Description = "Read a table's column as this input, as in \"Altura=height (m)\". May be repeated." });
        command.AddInputDecimalOption();
    }

    public static void AddInputDecimalOption(this Command command) =>
        command.Add(new Option<string>(InputDecimal) { Description = "The decimal mark of the tables read, where a number such as 1,250 leaves doubt." }.AcceptOnlyFromAmong("point", "comma"));

    public static void AddSheetOption(this Command command) =>
        command.Add(new Option<string>(Sheet) { HelpName = "NAME", Description = "The sheet that holds the inventory. By default the one with the most known heads." });

    public static void AddStrictOption(this Command command) =>
        command.Add(new Option<bool>(Strict) { Description = "Exit with 1 if a check fails." });
}
