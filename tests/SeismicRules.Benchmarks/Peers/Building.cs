namespace SeismicRules.Benchmarks.Peers;

/// <summary>The height is in m and the weight in tonf. It is public, as RulesEngine compiles against it.</summary>
public sealed record Building(int Zone, Soil Soil, Category Category, Structure System, double Height, double Weight);

public enum Soil
{
    S0,
    S1,
    S2,
    S3,
}

public enum Category
{
    A1,
    A2,
    B,
    C,
}

/// <summary>Spelt as the inventory spells them.</summary>
public enum Structure
{
    concrete_frames,
    concrete_dual,
    concrete_walls,
    limited_ductility_walls,
    masonry,
}
