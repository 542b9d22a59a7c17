title: A type that only 2015 scores
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  seismicity: high
  building_type: MH
  storey_count: 1
  vertical_irregularity: none
  plan_irregularity: true
  code_era: post_benchmark
  soil_type: C
expect:
  fema154@2002:
    final_score: refer
    detailed_evaluation: true
  fema154@2015:
    plan_modifier: 0.0
    final_score: 2.7
    score_ok: pass
    detailed_evaluation: false
