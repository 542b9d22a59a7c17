title: A masonry house with five classes derived, four of them on a limit
source: >-
  Invented. The values are worked from the Benedetti-Petrini method and its Moquegua variant.
inputs:
  organization_class: B
  quality_class: B
  diaphragms_class: A
  roof_class: B
  non_structural_class: C
  condition_class: A
  storey_count: 2
  plan_area: 100 m^2
  wall_area: {x: 6 m^2, y: 4 m^2}
  shear_strength: 15 tonf/m^2
  ground: loose
  slope: 20 %
  plan_length: 12.5 m
  plan_width: 8 m
  plan_projection: 3.75 m
  area_change: -10 %
  cross_wall_spacing: 4.14 m
  wall_thickness: 23 cm
for:
  benedetti-petrini@1984: {storey_height: 2.5 m, masonry_unit_weight: 1.8 tonf/m^3, floor_load: 350 kgf/m^2}
  benedetti-petrini@moquegua: {zone_factor: 0.45, use_factor: 1, amplification_factor: 2.5, soil_factor: 1.05, reduction_factor: 3, elevation_irregularities: 2}
expect:
  benedetti-petrini@1984:
    floor_weight: 0.800 tonf/m^2
    resistance_coefficient: 0.4905
    strength_ratio: 1.226
    strength_class: A
    foundation_class: B
    beta1: 0.640
    beta2: 0.300
    plan_class: C
    elevation_class: B
    spacing_ratio: 18.0
    wall_spacing_class: C
    parameter_score[ductility]: na
    Iv: 55.0
    Iv_normalized: 14.38 %
    vulnerability: low
  benedetti-petrini@moquegua:
    demand_coefficient: 0.39375
    V_R: 60.00 tonf
    V_A: 78.75 tonf
    strength_ratio: 0.762
    strength_class: B
    elevation_class: C
    Iv: 82.5
    Iv_normalized: 21.57 %
    vulnerability: low
    damage_index[tr475]: undetermined
