title: A house with a turret, below an embankment, with no irregularity counted
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  organization_class: C
  quality_class: C
  diaphragms_class: C
  roof_class: C
  non_structural_class: C
  condition_class: C
  strength_ratio: 0.8
  ground: loose
  slope: 15 %
  unbalanced_thrust: true
  plan_length: 10 m
  plan_width: 9 m
  plan_projection: 3.1 m
  area_change: -15 %
  tower_ratio: 0.66
  spacing_ratio: 20
for:
  benedetti-petrini@moquegua: {elevation_irregularities: 0, pga: {tr50: 0.08 g, tr100: 0.10 g, tr475: 0.15 g, tr975: 0.20 g}}
expect:
  benedetti-petrini@1984:
    strength_class: B
    foundation_class: C
    beta1: 0.900
    beta2: 0.310
    plan_class: D
    elevation_class: C
    wall_spacing_class: C
    Iv: 177.50
    Iv_normalized: 46.41 %
    vulnerability: high
  benedetti-petrini@moquegua:
    strength_class: B
    foundation_class: C
    beta1: 0.900
    beta2: 0.310
    plan_class: D
    elevation_class: A
    wall_spacing_class: C
    Iv: 152.50
    Iv_normalized: 39.87 %
    vulnerability: medium
    band_damage: moderate
    damage_index[tr50]: 0.00 %
    damage_level[tr50]: none
    damage_index[tr100]: 0.00 %
    damage_level[tr100]: none
    damage_index[tr475]: 16.32 %
    damage_level[tr475]: moderate
    damage_index[tr975]: 34.31 %
    damage_level[tr975]: severe
