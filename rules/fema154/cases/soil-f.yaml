title: Soil F cannot be screened
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  seismicity: high
  building_type: C2
  storey_count: 2
  vertical_irregularity: none
  plan_irregularity: false
  code_era: post_benchmark
  soil_type: F
expect:
  fema154@2002:
    basic_score: 2.8
    soil_modifier: refer
    final_score: refer
    score_ok: refer
    detailed_evaluation: true
  fema154@2015:
    final_score: refer
    other_hazards: true
    detailed_evaluation: true
