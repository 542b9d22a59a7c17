title: Modifiers that cancel the basic score
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
# A pre-code building needs no benchmark year.
inputs:
  seismicity: high
  building_type: C3
  storey_count: 3
  vertical_irregularity: severe
  plan_irregularity: false
  year_built: 1940
  soil_type: C
expect:
  fema154@2002:
    code_era: pre_code
    final_score: 0.0
    score_ok: fail
    detailed_evaluation: true
    collapse_probability: 100.0 %
    damage_grade: 5
  fema154@2015:
    score_sum: 0.4
    final_score: 0.4
    damage_grade: 4
