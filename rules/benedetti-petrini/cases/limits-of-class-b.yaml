title: Five derived classes on the limits of B
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  organization_class: C
  quality_class: B
  diaphragms_class: B
  roof_class: C
  non_structural_class: B
  condition_class: B
  strength_ratio: 0.6
  ground: rock
  slope: 30 %
  foundation_step: 1 m
  plan_length: 10 m
  plan_width: 6 m
  plan_projection: 2 m
  area_change: -5 %
  porch_ratio: 9 %
  spacing_ratio: 15
for:
  benedetti-petrini@moquegua: {elevation_irregularities: 1, pga: {tr50: 0.10 g, tr100: 0.15 g, tr475: 0.25 g, tr975: 0.40 g}}
expect:
  benedetti-petrini@1984:
    strength_class: B
    foundation_class: B
    beta1: 0.600
    beta2: 0.200
    plan_class: B
    elevation_class: B
    wall_spacing_class: B
    Iv: 76.25
    Iv_normalized: 19.93 %
    vulnerability: medium
  benedetti-petrini@moquegua:
    strength_class: B
    foundation_class: B
    beta1: 0.600
    beta2: 0.200
    plan_class: B
    elevation_class: B
    wall_spacing_class: B
    Iv: 76.25
    Iv_normalized: 19.93 %
    vulnerability: low
    band_damage: slight
    damage_index[tr50]: 0.00 %
    damage_level[tr50]: none
    damage_index[tr100]: 0.00 %
    damage_level[tr100]: none
    damage_index[tr475]: 20.92 %
    damage_level[tr475]: moderate
    damage_index[tr975]: 53.20 %
    damage_level[tr975]: total
