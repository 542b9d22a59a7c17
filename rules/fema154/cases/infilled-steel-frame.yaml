title: An infilled steel frame has a benchmark year only under the IBC, on a liquefiable site
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  sa_short: 0.30 g
  sa_1s: 0.45 g
  building_type: S5
  storey_count: 5
  vertical_irregularity: none
  plan_irregularity: false
  year_built: 2000
  vs30: 183 m/s
  geologic_hazard: true
for:
  fema154@2002: {model_code: nehrp}
  fema154@2015: {model_code: ibc}
expect:
  fema154@2002:
    seismicity_by_short: moderate
    seismicity_by_1s: high
    seismicity: high
    code_adoption_year: 1941
    benchmark_year: na
    code_era: transitional
    soil_type: D
    basic_score: 2.0
    height_modifier: 0.4
    vertical_modifier: 0.0
    plan_modifier: 0.0
    era_modifier: 0.0
    soil_modifier: -0.4
    final_score: 2.0
    score_ok: fail
    detailed_evaluation: true
    collapse_probability: 1.0000 %
    damage_grade: 3
  fema154@2015:
    seismicity_by_short: moderate
    seismicity_by_1s: high
    seismicity: high
    code_adoption_year: 1941
    benchmark_year: 2000
    code_era: post_benchmark
    soil_type: D
    basic_score: 1.7
    vertical_modifier: 0.0
    plan_modifier: 0.0
    era_modifier: 0.0
    soil_modifier: 0.0
    score_sum: 1.7
    minimum_score: 0.5
    final_score: 1.7
    score_ok: fail
    other_hazards: true
    detailed_evaluation: true
    collapse_probability: 1.9953 %
    damage_grade: 3
