title: Moquegua regional hospital, sector D
source: >-
  The study of the Moquegua regional hospital (Chambi Apaza, 2023), Tables 12 and 13, for 2002. The 2015 values are
  worked from the forms of FEMA P-154. It recomputes published data and is no assessment of the real building.
# The thesis prints neither accelerations nor the type. The accelerations are 1.5 times the elastic spectrum of E.030 on
# soil S1 (Z = 0.45); its scores are those of C2.
inputs:
  sa_short: 1.69 g
  sa_1s: 0.68 g
  building_type: C2
  storey_count: 2
  vertical_irregularity: none
  plan_irregularity: true
  code_era: post_benchmark
  soil_type: C
expect:
  fema154@2002:
    seismicity: high
    basic_score: 2.8
    height_modifier: 0.0
    vertical_modifier: 0.0
    plan_modifier: -0.5
    era_modifier: 2.4
    soil_modifier: -0.4
    final_score: 4.3
    score_ok: pass
    detailed_evaluation: false
    damage_grade: 1
  fema154@2015:
    seismicity: very_high
    basic_score: 1.2
    vertical_modifier: 0.0
    plan_modifier: -0.5
    era_modifier: 1.7
    soil_modifier: 0.0
    final_score: 2.4  # the thesis cites 2015 and prints 4.3
    score_ok: pass
    detailed_evaluation: false
    damage_grade: 2
