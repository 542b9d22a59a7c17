title: A good score with pounding
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  seismicity: high
  building_type: RM2
  storey_count: 3
  vertical_irregularity: none
  plan_irregularity: false
  code_era: post_benchmark
  soil_type: D
  pounding: true
expect:
  fema154@2002:
    final_score: 4.8
    score_ok: pass
    detailed_evaluation: false
  fema154@2015:
    final_score: 3.8
    score_ok: pass
    other_hazards: true
    detailed_evaluation: true
