title: Shear walls against a cut-off of 3, with the model code of each edition
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  sa_short: 1.00 g
  sa_1s: 0.40 g
  building_type: C2
  storey_count: 8
  vertical_irregularity: severe
  plan_irregularity: true
  year_built: 1999
  vs30: 1524 m/s
  cutoff: 3
for:
  fema154@2002: {model_code: nehrp}
  fema154@2015: {model_code: ibc}
expect:
  fema154@2002:
    seismicity_by_short: high
    seismicity_by_1s: high
    seismicity: high
    code_adoption_year: 1941
    benchmark_year: 1985
    code_era: post_benchmark
    soil_type: B
    basic_score: 2.8
    height_modifier: 0.8
    vertical_modifier: -1.0
    plan_modifier: -0.5
    era_modifier: 2.4
    soil_modifier: 0.0
    final_score: 4.5
    score_ok: pass
    detailed_evaluation: false
    collapse_probability: 0.0032 %
    damage_grade: 1
  fema154@2015:
    seismicity_by_short: high
    seismicity_by_1s: high
    seismicity: high
    code_adoption_year: 1941
    benchmark_year: 2000
    code_era: transitional
    soil_type: B
    basic_score: 2.0
    vertical_modifier: -1.0
    plan_modifier: -0.8
    era_modifier: 0.0
    soil_modifier: 0.5
    score_sum: 0.7
    minimum_score: 0.3
    final_score: 0.7
    score_ok: fail
    other_hazards: false
    detailed_evaluation: true
    collapse_probability: 19.9526 %
    damage_grade: 4
