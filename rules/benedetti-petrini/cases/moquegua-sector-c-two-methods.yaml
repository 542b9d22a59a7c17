title: Moquegua regional hospital, sector C, under FEMA 154 and Benedetti-Petrini
source: >-
  The study of the Moquegua regional hospital (Chambi Apaza, 2023), Tables 12 to 17. It prints the score under
  fema154@2002 and the index and level under moquegua; the rest is worked from the two methods. It recomputes
  published data and is no assessment of the real building.
# The study takes the same building as concrete shear walls for FEMA 154, and as masonry for Benedetti-Petrini.
# The accelerations are 1.5 times the elastic spectrum of E.030 on soil S1 (Z = 0.45).
inputs:
  # FEMA 154
  sa_short: 1.69 g
  sa_1s: 0.68 g
  building_type: C2
  storey_count: 4
  vertical_irregularity: severe
  plan_irregularity: true
  code_era: post_benchmark
  soil_type: C
  # Benedetti-Petrini
  structure: masonry
  organization_class: B
  quality_class: B
  strength_class: A
  foundation_class: A
  diaphragms_class: B
  plan_class: D
  elevation_class: D
  wall_spacing_class: C
  roof_class: A
  non_structural_class: B
  condition_class: A
  pga: {tr50: 0.19 g, tr100: 0.24 g, tr475: 0.43 g, tr975: 0.51 g}
expect:
  fema154@2002:
    final_score: 3.7
    detailed_evaluation: false
  fema154@2015:
    final_score: 1.6
    detailed_evaluation: true
  benedetti-petrini@1984:
    Iv: 85.0
    vulnerability: medium
  benedetti-petrini@moquegua:
    Iv: 85.0
    Iv_normalized: 22.22 %
    vulnerability: low
