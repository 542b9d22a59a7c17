title: A deep porch on loose, steep ground, with all four irregularities
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  organization_class: D
  quality_class: D
  diaphragms_class: C
  roof_class: D
  non_structural_class: C
  condition_class: C
  strength_ratio: 0.45
  ground: loose
  slope: 31 %
  plan_length: 10 m
  plan_width: 5 m
  area_change: 0 %
  porch_ratio: 21 %
  spacing_ratio: 30
for:
  benedetti-petrini@moquegua: {elevation_irregularities: 4, pga: {tr50: 0.04 g, tr100: 0.06 g, tr475: 0.08 g, tr975: 0.10 g}}
expect:
  benedetti-petrini@1984:
    strength_class: C
    foundation_class: D
    beta1: 0.500
    beta2: 0.000
    plan_class: C
    elevation_class: D
    wall_spacing_class: D
    Iv: 287.50
    Iv_normalized: 75.16 %
    vulnerability: high
  benedetti-petrini@moquegua:
    strength_class: C
    foundation_class: D
    beta1: 0.500
    beta2: 0.000
    plan_class: C
    elevation_class: D
    wall_spacing_class: D
    Iv: 287.50
    Iv_normalized: 75.16 %
    vulnerability: high
    band_damage: grave
    damage_index[tr50]: 0.00 %
    damage_level[tr50]: none
    damage_index[tr100]: 11.23 %
    damage_level[tr100]: moderate
    damage_index[tr475]: 34.03 %
    damage_level[tr475]: severe
    damage_index[tr975]: 56.84 %
    damage_level[tr975]: total
