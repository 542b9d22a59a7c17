title: A wood house on hard rock, in the low region
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  sa_short: 0.24 g
  sa_1s: 0.099 g
  building_type: W1
  storey_count: 1
  vertical_irregularity: none
  plan_irregularity: false
  year_built: 1992
  model_code: boca
  vs30: 1525 m/s
expect:
  fema154@2002:
    seismicity_by_short: low
    seismicity_by_1s: low
    seismicity: low
    code_adoption_year: 1941
    benchmark_year: 1992
    code_era: post_benchmark
    soil_type: A
    basic_score: 7.4
    height_modifier: 0.0
    vertical_modifier: 0.0
    plan_modifier: 0.0
    era_modifier: 0.0
    soil_modifier: 0.0
    final_score: 7.4
    score_ok: pass
    detailed_evaluation: false
    collapse_probability: 0.0000 %
    damage_grade: 1
  fema154@2015:
    seismicity_by_short: low
    seismicity_by_1s: low
    seismicity: low
    code_adoption_year: 1941
    benchmark_year: 1993
    code_era: transitional
    soil_type: A
    basic_score: 6.2
    vertical_modifier: 0.0
    plan_modifier: 0.0
    era_modifier: 0.0
    soil_modifier: 0.9
    score_sum: 7.1
    minimum_score: 2.7
    final_score: 7.1
    score_ok: pass
    other_hazards: false
    detailed_evaluation: false
    collapse_probability: 0.0000 %
    damage_grade: 1
