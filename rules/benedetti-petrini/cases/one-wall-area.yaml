title: Three storeys with one area of walls for both directions, and the demand given
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  organization_class: B
  quality_class: A
  foundation_class: A
  diaphragms_class: B
  plan_class: A
  elevation_class: B
  wall_spacing_class: A
  roof_class: B
  non_structural_class: A
  condition_class: B
  wall_area: 5 m^2
  shear_strength: 10 tonf/m^2
  demand_coefficient: 0.35
for:
  benedetti-petrini@1984: {storey_count: 3, plan_area: 120 m^2, storey_height: 2.6 m, masonry_unit_weight: 1.8 tonf/m^3, floor_load: 400 kgf/m^2}
  benedetti-petrini@moquegua: {total_floor_area: 330 m^2}
expect:
  benedetti-petrini@1984:
    floor_weight: 0.7900 tonf/m^2
    resistance_coefficient: 0.2992
    strength_ratio: 0.8548
    strength_class: B
    Iv: 42.50
    Iv_normalized: 11.11 %
    vulnerability: low
  benedetti-petrini@moquegua:
    V_R: 50.00 tonf
    V_A: 115.50 tonf
    strength_ratio: 0.4329
    strength_class: C
    Iv: 72.50
    Iv_normalized: 18.95 %
    vulnerability: low
    band_damage: slight
