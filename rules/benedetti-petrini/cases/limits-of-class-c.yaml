title: Five derived classes on the limits of C
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  organization_class: C
  quality_class: C
  diaphragms_class: C
  roof_class: B
  non_structural_class: C
  condition_class: B
  strength_ratio: 0.4
  ground: rock
  slope: 50 %
  plan_length: 10 m
  plan_width: 4 m
  area_change: -20 %
  porch_ratio: 20 %
  spacing_ratio: 24.9
for:
  benedetti-petrini@moquegua: {pga: {tr50: 0.08 g, tr100: 0.10 g, tr475: 0.15 g, tr975: 0.20 g}}
expect:
  benedetti-petrini@1984:
    strength_class: C
    foundation_class: C
    beta1: 0.400
    beta2: 0.000
    plan_class: C
    elevation_class: C
    wall_spacing_class: C
    Iv: 167.50
    Iv_normalized: 43.79 %
    vulnerability: high
  benedetti-petrini@moquegua:
    strength_class: C
    foundation_class: C
    beta1: 0.400
    beta2: 0.000
    plan_class: C
    elevation_class: C
    wall_spacing_class: C
    Iv: 167.50
    Iv_normalized: 43.79 %
    vulnerability: medium
    band_damage: moderate
    damage_index[tr50]: 0.00 %
    damage_level[tr50]: none
    damage_index[tr100]: 2.85 %
    damage_level[tr100]: light
    damage_index[tr475]: 22.78 %
    damage_level[tr475]: moderate
    damage_index[tr975]: 42.72 %
    damage_level[tr975]: severe
