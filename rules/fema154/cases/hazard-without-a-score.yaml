title: Structural damage decides before the survey is complete
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  building_type: C1
  storey_count: 3
  structural_damage: true
expect:
  fema154@2002:
    final_score: undetermined
    detailed_evaluation: undetermined
  fema154@2015:
    final_score: undetermined
    other_hazards: true
    detailed_evaluation: true
