namespace SeismicRules.Benchmarks.Peers;

/// <summary>The height is in m and the weight in tonf.</summary>
internal sealed record Building(int Zone, Soil Soil, Category Category, Structure System, double Height, double Weight);

internal enum Soil
{
    S0,
    S1,
    S2,
    S3,
}

internal enum Category
{
    A1,
    A2,
    B,
    C,
}

/// <summary>Spelt as the inventory spells them.</summary>
internal enum Structure
{
    concrete_frames,
    concrete_dual,
    concrete_walls,
    limited_ductility_walls,
    masonry,
}
