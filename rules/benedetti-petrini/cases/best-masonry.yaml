title: Every class A, five of them derived on or near their limits
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  organization_class: A
  quality_class: A
  diaphragms_class: A
  roof_class: A
  non_structural_class: A
  condition_class: A
  strength_ratio: 1
  ground: loose
  slope: 10 %
  plan_length: 10 m
  plan_width: 8 m
  plan_projection: 1 m
  area_change: 0 %
  spacing_ratio: 14.9
for:
  benedetti-petrini@moquegua: {pga: {tr50: 0.17 g, tr100: 0.20 g, tr475: 0.30 g, tr975: 0.55 g}}
expect:
  benedetti-petrini@1984:
    strength_class: A
    foundation_class: A
    beta1: 0.800
    beta2: 0.100
    plan_class: A
    elevation_class: A
    wall_spacing_class: A
    Iv: 0.00
    Iv_normalized: 0.00 %
    vulnerability: low
  benedetti-petrini@moquegua:
    strength_class: A
    foundation_class: A
    beta1: 0.800
    beta2: 0.100
    plan_class: A
    elevation_class: A
    wall_spacing_class: A
    Iv: 0.00
    Iv_normalized: 0.00 %
    vulnerability: low
    band_damage: slight
    damage_index[tr50]: 0.00 %
    damage_level[tr50]: none
    damage_index[tr100]: 3.62 %
    damage_level[tr100]: light
    damage_index[tr475]: 19.06 %
    damage_level[tr475]: moderate
    damage_index[tr975]: 57.68 %
    damage_level[tr975]: total
