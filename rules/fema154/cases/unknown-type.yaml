title: A building of unknown type has no score and goes to evaluation
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  sa_short: 1.20 g
  sa_1s: 0.50 g
  building_type: unknown
  storey_count: 2
  vertical_irregularity: none
  plan_irregularity: false
  year_built: 1980
  model_code: sbcci
  soil_type: C
expect:
  fema154@2002:
    seismicity_by_short: high
    seismicity_by_1s: high
    seismicity: high
    code_adoption_year: 1941
    benchmark_year: na
    code_era: transitional
    final_score: refer
    score_ok: refer
    detailed_evaluation: true
  fema154@2015:
    seismicity_by_short: high
    seismicity_by_1s: high
    seismicity: high
    code_adoption_year: 1941
    benchmark_year: na
    code_era: transitional
    final_score: refer
    score_ok: refer
    detailed_evaluation: true
