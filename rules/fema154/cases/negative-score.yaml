title: A negative score, and the minimum that replaces it
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  seismicity: high
  building_type: C1
  storey_count: 8
  vertical_irregularity: severe
  plan_irregularity: true
  code_era: pre_code
  vs30: 182.88 m/s
expect:
  fema154@2002:
    soil_type: E
    height_modifier: 0.6
    final_score: -1.3
    score_ok: fail
    detailed_evaluation: true
    collapse_probability: 100.0 %
  fema154@2015:
    soil_type: E
    score_sum: -0.9
    final_score: 0.3
    collapse_probability: 50.1 %
