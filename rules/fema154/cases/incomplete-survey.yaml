title: A year of construction with no benchmark
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  seismicity: high
  building_type: C1
  storey_count: 3
  vertical_irregularity: none
  plan_irregularity: false
  year_built: 2005
  soil_type: D
expect:
  fema154@2002:
    basic_score: 2.5
    soil_modifier: -0.6
    code_era: undetermined
    final_score: undetermined
    detailed_evaluation: undetermined
  fema154@2015:
    basic_score: 1.5
    final_score: undetermined
