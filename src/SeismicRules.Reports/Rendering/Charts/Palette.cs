namespace SeismicRules.Reports.Rendering.Charts;

/// <summary>Colours for series. Neighbours differ in lightness, and lines in their dashes too, so a grey print tells them apart.</summary>
internal static class Palette
{
    public const int Total = 0;
    public const int Rise = 1;
    public const int Fall = 3;

    public const string Limit = "B3261E";
    public const string Ink = "1F2933";
    public const string Rule = "E2E6EA";

    private static readonly string[] Colours = ["1B3A5C", "E08A1E", "2A7F62", "8DB8E0", "7B3F8C", "A9A9A9", "6B4A1F", "D98BB0"];

    public static string Colour(int series) => Colours[series % Colours.Length];
}
