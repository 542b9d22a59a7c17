title: Moquegua regional hospital, sector C
source: >-
  The study of the Moquegua regional hospital (Chambi Apaza, 2023), Tables 12 and 13, for 2002. The 2015 values are
  worked from the forms of FEMA P-154. It recomputes published data and is no assessment of the real building.
# The thesis prints neither accelerations nor the type. The accelerations are 1.5 times the elastic spectrum of E.030 on
# soil S1 (Z = 0.45); its scores are those of C2.
# The vertical irregularity is a weak first storey, which is severe.
inputs:
  sa_short: 1.69 g
  sa_1s: 0.68 g
  building_type: C2
  storey_count: 4
  vertical_irregularity: severe
  plan_irregularity: true
  code_era: post_benchmark
  soil_type: C
expect:
  fema154@2002:
    seismicity: high
    basic_score: 2.8
    height_modifier: 0.4
    vertical_modifier: -1.0
    plan_modifier: -0.5
    era_modifier: 2.4
    soil_modifier: -0.4
    final_score: 3.7
    score_ok: pass
    detailed_evaluation: false
    damage_grade: 1
  fema154@2015:
    seismicity: very_high
    basic_score: 1.2
    vertical_modifier: -0.8
    plan_modifier: -0.5
    era_modifier: 1.7
    soil_modifier: 0.0
    final_score: 1.6  # the thesis cites 2015 and prints 3.7
    score_ok: fail
    detailed_evaluation: true
    damage_grade: 3
    collapse_probability: 2.51 %
