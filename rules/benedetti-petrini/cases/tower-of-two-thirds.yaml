title: A tower of two thirds of the height, on loose ground at the limit of C
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  organization_class: D
  quality_class: C
  diaphragms_class: C
  roof_class: C
  non_structural_class: C
  condition_class: C
  strength_ratio: 0.5
  ground: loose
  slope: 30 %
  plan_length: 10 m
  plan_width: 7 m
  area_change: -30 %
  tower_ratio: 0.666666666667
  spacing_ratio: 16
for:
  benedetti-petrini@moquegua: {elevation_irregularities: 3, pga: {tr50: 0.06 g, tr100: 0.08 g, tr475: 0.10 g, tr975: 0.15 g}}
expect:
  benedetti-petrini@1984:
    strength_class: C
    foundation_class: C
    beta1: 0.700
    beta2: 0.000
    plan_class: B
    elevation_class: D
    wall_spacing_class: B
    Iv: 227.50
    Iv_normalized: 59.48 %
    vulnerability: high
  benedetti-petrini@moquegua:
    strength_class: C
    foundation_class: C
    beta1: 0.700
    beta2: 0.000
    plan_class: B
    elevation_class: D
    wall_spacing_class: B
    Iv: 227.50
    Iv_normalized: 59.48 %
    vulnerability: medium
    band_damage: severe
    damage_index[tr50]: 0.00 %
    damage_level[tr50]: none
    damage_index[tr100]: 5.30 %
    damage_level[tr100]: moderate
    damage_index[tr475]: 19.80 %
    damage_level[tr475]: moderate
    damage_index[tr975]: 56.06 %
    damage_level[tr975]: total
