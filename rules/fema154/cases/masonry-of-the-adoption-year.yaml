title: Unreinforced masonry of the year of adoption, beside a taller neighbour
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  sa_short: 0.75 g
  sa_1s: 0.15 g
  building_type: URM
  storey_count: 3
  vertical_irregularity: none
  plan_irregularity: true
  year_built: 1941
  model_code: ubc
  soil_type: E
  adjacent_falling_hazard: true
expect:
  fema154@2002:
    seismicity_by_short: high
    seismicity_by_1s: moderate
    seismicity: high
    code_adoption_year: 1941
    benchmark_year: 1991
    code_era: transitional
    basic_score: 1.8
    height_modifier: 0.0
    vertical_modifier: 0.0
    plan_modifier: -0.5
    era_modifier: 0.0
    soil_modifier: -0.8
    final_score: 0.5
    score_ok: fail
    detailed_evaluation: true
    collapse_probability: 31.6228 %
    damage_grade: 4
  fema154@2015:
    seismicity_by_short: moderately_high
    seismicity_by_1s: moderate
    seismicity: moderately_high
    code_adoption_year: 1941
    benchmark_year: na
    code_era: transitional
    basic_score: 1.2
    vertical_modifier: 0.0
    plan_modifier: -0.5
    era_modifier: 0.0
    soil_modifier: -0.3
    score_sum: 0.4
    minimum_score: 0.2
    final_score: 0.4
    score_ok: fail
    other_hazards: true
    detailed_evaluation: true
    collapse_probability: 39.8107 %
    damage_grade: 4
