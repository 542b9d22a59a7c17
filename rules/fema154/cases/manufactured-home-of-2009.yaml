title: Manufactured housing of its benchmark year, on soft soil
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  sa_short: 0.20 g
  sa_1s: 0.25 g
  building_type: MH
  storey_count: 1
  vertical_irregularity: severe
  plan_irregularity: false
  year_built: 2009
  model_code: boca
  soil_type: E
expect:
  fema154@2002:
    seismicity_by_short: low
    seismicity_by_1s: moderate
    seismicity: moderate
    code_adoption_year: 1941
    benchmark_year: na
    code_era: transitional
    final_score: refer
    score_ok: refer
    detailed_evaluation: true
  fema154@2015:
    seismicity_by_short: low
    seismicity_by_1s: moderately_high
    seismicity: moderately_high
    code_adoption_year: 1941
    benchmark_year: 2009
    code_era: post_benchmark
    basic_score: 2.2
    vertical_modifier: 0.0
    plan_modifier: 0.0
    era_modifier: 1.2
    soil_modifier: -0.5
    score_sum: 2.9
    minimum_score: 1.4
    final_score: 2.9
    score_ok: pass
    other_hazards: false
    detailed_evaluation: false
    collapse_probability: 0.1259 %
    damage_grade: 2
