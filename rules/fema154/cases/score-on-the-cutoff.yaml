title: A score of exactly 2.0 fails in 2002 and passes in 2015
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
# 2002: 2.8 - 0.8. 2015: the basic score alone.
inputs:
  seismicity: high
  building_type: S4
  storey_count: 3
  vertical_irregularity: none
  plan_irregularity: false
for:
  fema154@2002: {code_era: pre_code, soil_type: B}
  fema154@2015: {code_era: transitional, soil_type: D}
expect:
  fema154@2002:
    final_score: 2.0
    score_ok: fail
    detailed_evaluation: true
    collapse_probability: 1.00 %
    damage_grade: 3
  fema154@2015:
    final_score: 2.0
    score_ok: pass
    detailed_evaluation: false
