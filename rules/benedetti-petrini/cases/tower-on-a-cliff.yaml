title: A weak tower on rock steeper than 50 %
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  organization_class: D
  quality_class: D
  diaphragms_class: D
  roof_class: D
  non_structural_class: C
  condition_class: C
  strength_ratio: 0.2
  ground: rock
  slope: 51 %
  plan_length: 5 m
  plan_width: 5 m
  area_change: 0 %
  tower_ratio: 0.7
  spacing_ratio: 12
for:
  benedetti-petrini@moquegua: {pga: {tr50: 0.04 g, tr100: 0.052 g, tr475: 0.06 g, tr975: 0.08 g}}
expect:
  benedetti-petrini@1984:
    strength_class: D
    foundation_class: D
    beta1: 1.000
    beta2: 0.000
    plan_class: A
    elevation_class: D
    wall_spacing_class: A
    Iv: 323.75
    Iv_normalized: 84.64 %
    vulnerability: high
  benedetti-petrini@moquegua:
    strength_class: D
    foundation_class: D
    beta1: 1.000
    beta2: 0.000
    plan_class: A
    elevation_class: D
    wall_spacing_class: A
    Iv: 323.75
    Iv_normalized: 84.64 %
    vulnerability: high
    band_damage: grave
    damage_index[tr50]: 0.00 %
    damage_level[tr50]: none
    damage_index[tr100]: 3.41 %
    damage_level[tr100]: light
    damage_index[tr475]: 16.79 %
    damage_level[tr475]: moderate
    damage_index[tr975]: 50.22 %
    damage_level[tr975]: total
