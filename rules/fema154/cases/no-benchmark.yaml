title: A recent infilled frame has no benchmark year
source: >-
  Invented. The values are worked from the forms of FEMA 154 (2002) and FEMA P-154 (2015).
inputs:
  seismicity: high
  building_type: C3
  storey_count: 7
  vertical_irregularity: none
  plan_irregularity: false
  year_built: 1999
  model_code: ubc
  vs30: 800 m/s
expect:
  fema154@2002:
    benchmark_year: na
    code_era: transitional
    soil_type: B
    final_score: 1.8
  fema154@2015:
    benchmark_year: na
    code_era: transitional
    soil_modifier: 0.3
    final_score: 1.5
