title: A tilt-up building of 1972 is pre-code, on the lower limits of the very high region
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  sa_short: 1.50 g
  sa_1s: 0.60 g
  building_type: PC1
  storey_count: 1
  vertical_irregularity: none
  plan_irregularity: true
  year_built: 1972
  model_code: ubc
  height: 7.7 m
expect:
  fema154@2002:
    seismicity_by_short: high
    seismicity_by_1s: high
    seismicity: high
    code_adoption_year: 1973
    benchmark_year: 1997
    code_era: pre_code
    soil_type: E
    basic_score: 2.6
    height_modifier: 0.0
    vertical_modifier: 0.0
    plan_modifier: -0.5
    era_modifier: -0.8
    soil_modifier: -0.4
    final_score: 0.9
    score_ok: fail
    detailed_evaluation: true
    collapse_probability: 12.5893 %
    damage_grade: 3
  fema154@2015:
    seismicity_by_short: very_high
    seismicity_by_1s: very_high
    seismicity: very_high
    code_adoption_year: 1973
    benchmark_year: 1997
    code_era: pre_code
    soil_type: D
    basic_score: 1.1
    vertical_modifier: 0.0
    plan_modifier: -0.5
    era_modifier: -0.2
    soil_modifier: 0.0
    score_sum: 0.4
    minimum_score: 0.2
    final_score: 0.4
    score_ok: fail
    other_hazards: false
    detailed_evaluation: true
    collapse_probability: 39.8107 %
    damage_grade: 4
