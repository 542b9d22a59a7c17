title: Every class D, five of them derived
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  organization_class: D
  quality_class: D
  diaphragms_class: D
  roof_class: D
  non_structural_class: D
  condition_class: D
  strength_ratio: 0.39
  ground: rock
  slope: 5 %
  foundation_step: 1.1 m
  plan_length: 6 m
  plan_width: 16 m
  area_change: 5 %
  spacing_ratio: 25
  pga: {tr50: 0.04 g, tr100: 0.06 g, tr475: 0.2 g}
expect:
  benedetti-petrini@1984:
    strength_class: D
    foundation_class: D
    beta1: 0.375
    plan_class: D
    elevation_class: D
    wall_spacing_class: D
    Iv: 382.5
    Iv_normalized: 100.0 %
    vulnerability: high
  benedetti-petrini@moquegua:
    vulnerability: high
    band_damage: grave
    damage_index[tr50]: 0.00 %
    damage_level[tr50]: none
    damage_index[tr100]: 29.16 %
    damage_level[tr100]: severe
    damage_index[tr475]: 100.00 %
    damage_level[tr475]: total
