title: A braced frame that is post-benchmark only in 2002, on the limit between soils C and D
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  sa_short: 0.50 g
  sa_1s: 0.20 g
  building_type: S2
  storey_count: 4
  vertical_irregularity: severe
  plan_irregularity: false
  year_built: 1995
  model_code: sbcci
  vs30: 365.76 m/s
expect:
  fema154@2002:
    seismicity_by_short: moderate
    seismicity_by_1s: moderate
    seismicity: moderate
    code_adoption_year: 1941
    benchmark_year: 1993
    code_era: post_benchmark
    soil_type: D
    basic_score: 3.6
    height_modifier: 0.4
    vertical_modifier: -2.0
    plan_modifier: 0.0
    era_modifier: 1.4
    soil_modifier: -1.2
    final_score: 2.2
    score_ok: pass
    detailed_evaluation: false
    collapse_probability: 0.6310 %
    damage_grade: 2
  fema154@2015:
    seismicity_by_short: moderately_high
    seismicity_by_1s: moderately_high
    seismicity: moderately_high
    code_adoption_year: 1941
    benchmark_year: na
    code_era: transitional
    soil_type: D
    basic_score: 2.2
    vertical_modifier: -1.0
    plan_modifier: 0.0
    era_modifier: 0.0
    soil_modifier: 0.0
    score_sum: 1.2
    minimum_score: 0.5
    final_score: 1.2
    score_ok: fail
    other_hazards: false
    detailed_evaluation: true
    collapse_probability: 6.3096 %
    damage_grade: 3
